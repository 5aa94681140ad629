import type pl from "nodejs-polars";

type FrameMaker = (native: unknown) => pl.DataFrame;

/** A variable, so that a bundler does not follow it into the native library. */
const FRAME_MODULE = "nodejs-polars/bin/dataframe.js";

let prepare: (frame: pl.DataFrame) => void = () => {};
let loading: Promise<typeof pl> | undefined;

/** Names what is done to each new frame. The layer that shows frames sits above this one. */
export function onNewFrame(listener: (frame: pl.DataFrame) => void): void {
  prepare = listener;
}

async function load(): Promise<typeof pl> {
  const polars = (await import("nodejs-polars")).default;
  // Frames share no prototype, but every operation makes its result with this one function.
  const makers: { _DataFrame: FrameMaker } = (await import(FRAME_MODULE)).default;
  const make = makers._DataFrame;
  makers._DataFrame = (native) => {
    const frame = make(native);
    prepare(frame);
    return frame;
  };
  return polars;
}

/** Polars, which is loaded only when needed: it has no build for browsers or for Windows on ARM. */
export function loadPolars(): Promise<typeof pl> {
  return loading ??= load();
}
