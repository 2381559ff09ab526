import type { Shipment } from "./types.ts";

/** The wasm calls this with four numbers for each shipment, as packed by `src/wasm/exports/values.rs`. */
export function unpackShipments(packed: Float64Array): Shipment[] {
  const shipments: Shipment[] = [];
  for (let at = 0; at < packed.length; at += 4) {
    const from = placeName(packed[at]);
    const to = placeName(packed[at + 1]);
    const amount = packed[at + 2];
    const distance = packed[at + 3];
    shipments.push(distance < 0 ? { from, to, amount } : { from, to, amount, distance });
  }
  return shipments;
}

function placeName(code: number): string {
  return code > 0 ? `I${code | 0}` : code < 0 ? `S${-code | 0}` : "base";
}
