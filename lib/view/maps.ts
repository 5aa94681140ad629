import * as Plot from "@observablehq/plot";
// @ts-types="@types/topojson-client"
import { feature, mesh } from "topojson-client";
import { usAtlas } from "../io/us_places.ts";
import type { Key, Panel } from "./compose.ts";
import { colorBar, type Shades, shadeScale } from "./shaded.ts";
import { COLORS } from "./theme.ts";

export interface CountyMap {
  title: string;
  /** By FIPS code. Counties without a value are grey, and the key says so. */
  values: Map<string, number>;
  shades: Shades;
  /** A state's FIPS code; the whole country by default. */
  state?: string;
  /** Names, and how many pixels from the county to write them. */
  labels?: { fips: string; name: string; dx: number; dy: number }[];
}

/** Its outline leaves the bottom left corner free. */
const FLORIDA_FIPS = "12";

// deno-lint-ignore no-explicit-any
type Shape = any;

/** Values that have no place on the colour bar. Their colours are in none of its schemes. */
const OFF_SCALE = {
  missing: { label: "No value", color: "#dddddd", shape: "dot" },
  zero: { label: "Zero", color: "#a6761d", shape: "dot" },
  negative: { label: "Negative", color: COLORS.purple, shape: "dot" },
} satisfies Record<string, Key>;

function offScaleKey(value: number | undefined, { log }: Shades): Key | undefined {
  if (value === undefined || Number.isNaN(value)) return OFF_SCALE.missing;
  if (!log || value > 0) return undefined;
  return value === 0 ? OFF_SCALE.zero : OFF_SCALE.negative;
}

/** The areas' fills, and a key for each colour that the bar does not explain. */
function shadeAreas(
  areas: Shape[],
  { values, shades }: CountyMap,
  outline: Plot.GeoOptions,
): { fills: Plot.Markish; keys: Key[]; usesBar: boolean } {
  const areasWith = (key: Key | undefined): Shape[] =>
    areas.filter(({ id }) => offScaleKey(values.get(id), shades) === key);
  const onScale = areasWith(undefined);
  const keys = Object.values(OFF_SCALE).filter((key) => areasWith(key).length);
  const fills = [
    Plot.geo(onScale, { ...outline, fill: ({ id }) => values.get(id) }),
    ...keys.map((key) => Plot.geo(areasWith(key), { ...outline, fill: key.color })),
  ];
  return { fills, keys, usesBar: onScale.length > 0 };
}

/** U.S. counties, shaded by value. */
export function countyMapPanel(map: CountyMap): Panel {
  const { title, shades, state, labels = [] } = map;
  const atlas = usAtlas<Shape>(state ? "counties-10m.json" : "counties-albers-10m.json");
  const all: Shape[] = (feature(atlas, atlas.objects.counties) as Shape).features;
  const counties = all.filter(({ id }) => id.startsWith(state ?? ""));
  const domain = { type: "FeatureCollection", features: counties } as const;
  const barIsInside = state === FLORIDA_FIPS;
  const outline = { stroke: state && "white", strokeWidth: 0.4 };
  const { fills, keys, usesBar } = shadeAreas(counties, map, outline);
  return {
    title,
    keys,
    plot: () => ({
      marginLeft: 8,
      marginRight: 8,
      marginTop: 6,
      marginBottom: barIsInside ? 8 : 48,
      projection: state ? { type: "mercator", domain } : { type: fitPlanar },
      color: shadeScale(shades),
      marks: [
        fills,
        state
          ? null
          : Plot.geo(mesh(atlas, atlas.objects.states), { stroke: "white", strokeWidth: 0.6 }),
        ...labels.flatMap(({ fips, name, dx, dy }) => {
          const county = counties.filter(({ id }) => id === fips);
          const pointer = {
            anchor: "start",
            shape: "spike",
            r: 0,
            length: Math.hypot(dx, dy),
            rotate: Math.atan2(dx, -dy) * 180 / Math.PI,
          } as const;
          return [
            Plot.geo(county, { stroke: COLORS.red, strokeWidth: 1.5 }),
            Plot.vector(county, Plot.centroid({ ...pointer, stroke: COLORS.red, strokeWidth: 1 })),
            Plot.text(
              county,
              Plot.centroid({
                text: () => name,
                dx: dx + 3 * Math.sign(dx),
                dy,
                textAnchor: dx < 0 ? "end" : "start",
              }),
            ),
          ];
        }),
        usesBar ? colorBar(shades, barIsInside ? -4 : 44, 130) : null,
      ],
    }),
  };
}

/** U.S. states, shaded by value. */
export function stateMapPanel(map: CountyMap): Panel {
  const { title, shades } = map;
  const atlas = usAtlas<Shape>("states-albers-10m.json");
  const states: Shape[] = (feature(atlas, atlas.objects.states) as Shape).features;
  const outline = { stroke: COLORS.grey, strokeWidth: 0.5 };
  const { fills, keys, usesBar } = shadeAreas(states, map, outline);
  return {
    title,
    keys,
    plot: () => ({
      marginLeft: 8,
      marginRight: 8,
      marginTop: 6,
      marginBottom: 48,
      projection: { type: fitPlanar },
      color: shadeScale(shades),
      marks: [
        fills,
        usesBar ? colorBar(shades, 44, 130) : null,
      ],
    }),
  };
}

/** The size of the plane that us-atlas projects the country onto. */
const PLANE = { width: 1020, height: 610, left: -60 };

function fitPlanar({ width, height }: Shape): Shape {
  const scale = Math.min(width / PLANE.width, height / PLANE.height);
  return {
    stream: (sink: Shape) =>
      Object.assign(Object.create(sink), {
        point: (x: number, y: number) => sink.point((x - PLANE.left) * scale, y * scale),
      }),
  };
}
