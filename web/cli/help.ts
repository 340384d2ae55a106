export const HELP = `Finds two points such that every disk around both holds many of the others.

Usage
  disk-depth solve FILE [options]             print the best pair
  disk-depth serve [FILE] [--port N]          run the app on 127.0.0.1; port 0 picks a free one
  disk-depth draw FILE --out X [options]      draw the figure as .svg, .tikz or .ipe
  disk-depth export FILE --out PAGE.html      write a figure or a deck as one page that works offline
  disk-depth embed FILE [options]             print a figure's tag, with its picture inside, for a blog
  disk-depth pack ASSIGNMENT --out FILE       write a SCORM 1.2 package (.zip) or one offline page (.html)
  disk-depth grade FILE... [options]          re-check students' answers, and print a CSV
  disk-depth shallow N [options]              search for N points among which no pair is deep

FILE is a table (CSV, TSV, columns, .xlsx), JSON or a printed list, a map (GeoJSON, TopoJSON,
KML, GPX, WKT, a shapefile), a drawing (SVG, Ipe), or Triangle, OFF, GraphML, CG:SHOP or TSPLIB
data. It may be zipped or gzipped. "-" is standard input.

Reading (solve, serve, draw, export, embed)
  --polygon FILE       measure around the walls of this outline
  --x COL  --y COL     the coordinate columns, by name or by position from 1
  --color COL          a column of two values, as red and blue
  --label COL          the column of names
  --sheet NAME         a workbook's sheet, by name or by position from 1
  --format F           table or list, where the text fits both
  --decimal MARK       "." or ",", where the file leaves it open
  --encoding NAME      such as shift_jis; UTF-8, UTF-16 and Windows-1252 need none
  --project            take x and y as longitude and latitude
  --no-project         take longitude and latitude as they are
  --drop-outside       leave out the points that lie outside the outline
  --fill-holes         take the outline's holes as part of it

Solving
  --measure M          depth (default), balanced or diametral
  --method M           best (default), brute, voronoi, random, convex, enclosing or pivot
  --bichromatic        only pairs of a red and a blue point
  --at-least K         any pair that reaches K
  --alpha A            for random: aim at the floor that this share of pairs reaches (0.5)
  --trials N           for random: keep the best of N draws, or "auto";
                       for voronoi: sweep N random pairs before each diagram
  --seed N             for random choices (1)
  --json               print the result as JSON
  --svg OUT            draw the answer

Figures (draw, export, embed)
  --set NAME=VALUE     any attribute of the element, like order="1 2"; may be repeated
  --size WxH           for draw: the picture's size in pixels (480x360)

Embedding (embed)
  --script URL         add a script tag for your copy of dist/disk-depth.js
  --inline             add that script itself, so that nothing else is needed
  --out FILE           write here, and not on standard output

Teaching (pack, grade)
  --lang L             the package's language: en (default) or es
  --assignment FILE    grade just these exercises
  --exercise FILE      your own copy of an exercise; may be repeated
  --out OUT.csv        write the gradebook here

Searching (shallow)
  --measure M          depth (default) or balanced
  --seconds S          stop after so long (60), or at the floor; Ctrl+C keeps the best too
  --seed N             for random choices (1)
  --from FILE          start from these points, of any number
  --out FILE           keep the best set here, and not on standard output

Examples
  disk-depth solve towns.csv
  disk-depth solve towns.csv --polygon island.geojson --svg figure.svg
  disk-depth solve shops.csv --color chain --bichromatic --json
  disk-depth draw towns.csv --set show="points delaunay" --out towns.tikz
  disk-depth grade answers/ --out grades.csv

Exit status: 0 on an answer, 1 on bad input, 2 on a bad call.`;
