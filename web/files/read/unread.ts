// Formats that we know and do not read, each with a way to one that we do.
import { badFile } from "./dataset.js";

const BY_GDAL = "Export it from QGIS as GeoJSON, or run: ogr2ogr -f GeoJSON out.geojson FILE";
const AS_CSV = "Save its x and y columns as CSV";

const UNREAD: [start: RegExp, name: string, way: string][] = [
  [
    /^\xd0\xcf.\xe0/,
    "an old or locked Excel workbook",
    "Save the sheet as .xlsx or CSV, or copy its cells and paste them",
  ],
  [/^SQLite format 3/, "a GeoPackage or another SQLite database", BY_GDAL],
  [/^fgb[^ -~]/, "a FlatGeobuf file", BY_GDAL],
  [/^[\s\S]{0,30}OSMHeader|^<\?xml[\s\S]*<osm[\s>]/, "OpenStreetMap data", `${BY_GDAL} points`],
  [/^<(?![\s\S]*<kml)[\s\S]*opengis\.net\/gml/, "GML", BY_GDAL],
  [/^\s*(?:999\s.*\s+)*0\s+SECTION\s|^AC10\d\d/, "a CAD drawing (DXF or DWG)", BY_GDAL],
  [/^(?:PAR1|ARROW1)/, "a Parquet or Arrow table", "In pandas, read it and call to_csv"],
  [/^\x93NUMPY/, "a NumPy array", 'Write it with numpy.savetxt("points.txt", array)'],
  [/^(?:MATLAB \d|\x89HDF|CDF[^ -~\s])/, "a MATLAB, HDF5 or NetCDF file", AS_CSV],
  [/^(?:RD[AX]\d\s|X\n[^ -~]{4})/, "an R data file", "Write it with write.csv"],
  [/^\x80[^ -~][\s\S]*\x94/, "a Python pickle", AS_CSV],
  [/^(?:LASF|ply\s+format)/, "a point cloud (LAS or PLY)", "Export it as XYZ text, for instance from CloudCompare"],
  [
    /^[ \t]*@relation\s/im,
    "Weka's ARFF",
    "Keep the rows below @data, put the attributes' names above them, and save that as CSV",
  ],
  [/^%PDF/, "a PDF", "Copy its table and paste it, or save a drawing as SVG"],
  [
    /^(?:\xff\xd8\xff|GIF8|RIFF.{4}WEBP|II\*[^ -~]|MM[^ -~]\*)/,
    "a picture made of pixels",
    "Trace its points into a table or an SVG",
  ],
  [
    /^(?:7z\xbc\xaf|Rar!|\xfd7zXZ|BZh\d1AY|\x28\xb5\x2f\xfd|[\s\S]{256}[^ -~\s]ustar)/,
    "an archive",
    "Unpack it, and open the file inside",
  ],
];

/** The refusal that names the file's format, if it is one of these. */
export function refusalOfUnread(data: string | Uint8Array): Error | undefined {
  const start = typeof data === "string" ? data.slice(0, 20_000) : String.fromCharCode(...data.subarray(0, 20_000));
  const [, name, way] = UNREAD.find(([pattern]) => pattern.test(start)) ?? [];
  return name ? badFile(`This is ${name}, which Disk Depth does not read. ${way}.`) : undefined;
}
