// KML and GPX. A coordinate that is no number is refused here, where converters drop it.

import { badFile, type Dataset, leaveOut } from "../dataset.js";
import { coordinateIn } from "../numbers.js";
import { allOf, childOf, type Element, parseXml } from "../xml.js";
import { collectionOf, readGeoJson } from "./geojson.js";

const nameOf = (element: Element) => childOf(element, "name")?.text.trim();

const looseRings = ({ children }: Element): Element[] =>
  children.flatMap((child) =>
    child.tag === "LinearRing" ? child : child.tag === "MultiGeometry" ? looseRings(child) : [],
  );

function placemarkOf(placemark: Element, index: number): object {
  const place = () => `Placemark ${index + 1}`;
  const positionsOf = (element: Element) => {
    const text =
      allOf(element, "coordinates")[0]
        ?.text.trim()
        .replace(/\s*,\s*/g, ",") ?? "";
    return (text.match(/\S+/g) ?? []).map((position) => {
      const numbers = position.split(",").map((cell) => coordinateIn(cell, ".", place));
      if (numbers.length < 2 || numbers.length > 3) throw badFile(`${place()}: a position has two or three numbers.`);
      return numbers;
    });
  };
  const ringsOf = (polygon: Element) =>
    ["outerBoundaryIs", "innerBoundaryIs"].flatMap((side) =>
      allOf(polygon, side).flatMap((boundary) => allOf(boundary, "LinearRing")),
    );
  const geometries = [
    ...allOf(placemark, "Point")
      .map(positionsOf)
      .map((coordinates) => (coordinates.length > 0 ? { type: "MultiPoint", coordinates } : null)),
    ...allOf(placemark, "Polygon").map((polygon) => ({
      type: "Polygon",
      coordinates: ringsOf(polygon).map(positionsOf),
    })),
    ...looseRings(placemark).map((ring) => ({ type: "Polygon", coordinates: [positionsOf(ring)] })),
    ...["LineString", "Track"].flatMap((tag) => allOf(placemark, tag).map(() => ({ type: "LineString" }))),
  ];
  const data = [...allOf(placemark, "Data"), ...allOf(placemark, "SimpleData")].map((datum) => [
    datum.attributes.name,
    (childOf(datum, "value") ?? datum).text.trim(),
  ]);
  return {
    type: "Feature",
    properties: { ...(nameOf(placemark) && { name: nameOf(placemark) }), ...Object.fromEntries(data) },
    geometry: geometries.length > 0 ? { type: "GeometryCollection", geometries } : null,
  };
}

export function readKml(text: string): Dataset {
  const root = parseXml(text, "KML");
  const dataset = readGeoJson(
    collectionOf(allOf(root, "Placemark").map(placemarkOf)),
    "the KML placemarks",
    "Placemark",
  );
  if (allOf(root, "NetworkLink").length > 0)
    dataset.warnings.push("The KML links to other files, which were not fetched.");
  return dataset;
}

/** The waypoints; in a file with none, the points of its routes and tracks. */
export function readGpx(text: string): Dataset {
  const root = parseXml(text, "GPX");
  const [waypoints, trail] = [allOf(root, "wpt"), [...allOf(root, "rtept"), ...allOf(root, "trkpt")]];
  const features = (waypoints.length > 0 ? waypoints : trail).map((point, i) => ({
    type: "Feature",
    properties: nameOf(point) ? { name: nameOf(point) } : {},
    geometry: {
      type: "Point",
      coordinates: ["lon", "lat"].map((axis) =>
        coordinateIn(point.attributes[axis] ?? "", ".", () => `The ${axis} of ${point.tag} ${i + 1}`),
      ),
    },
  }));
  const dataset = readGeoJson(collectionOf(features), waypoints.length > 0 ? "the GPX waypoints" : "the GPX tracks");
  if (waypoints.length > 0) leaveOut(dataset, allOf(root, "rte").length + allOf(root, "trk").length, "track");
  return dataset;
}
