import type { Shipment } from "./types.ts";

/** Shipments share these strings, so that a plan of millions does not allocate two more for each. */
const islandNames: string[] = [];

/** The wasm calls this with four numbers for each shipment, as packed by `src/wasm/exports/values.rs`. */
export function appendShipments(shipments: Shipment[], packed: Float64Array): void {
  for (let at = 0; at < packed.length; at += 4) {
    const from = placeName(packed[at]);
    const to = placeName(packed[at + 1]);
    const amount = packed[at + 2];
    const distance = packed[at + 3];
    shipments.push(distance < 0 ? { from, to, amount } : { from, to, amount, distance });
  }
}

function placeName(code: number): string {
  return code > 0 ? (islandNames[code] ??= `I${code | 0}`) : code < 0 ? `S${-code | 0}` : "base";
}
