import { feature } from "topojson-client";
import type { Topology } from "topojson-specification";
import type { ParseOptions } from "../../../base/types.js";
import { type Raw, unlessDamaged } from "../raw.js";
import { readGeoJson } from "./geojson.js";

/** Reads every object of the topology, as if they were one collection. */
export async function readTopoJson(json: Record<string, unknown>, options: ParseOptions): Promise<Raw> {
  const topology = json as unknown as Topology;
  const features = await unlessDamaged("TopoJSON", () =>
    Object.values(topology.objects).map((object) => feature(topology, object)),
  );
  return { ...readGeoJson({ type: "FeatureCollection", features, crs: json.crs }, options), origin: "the TopoJSON" };
}
