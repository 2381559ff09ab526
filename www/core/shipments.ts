import type { Shipment } from "./types.ts";

/** Called by the core, with four numbers a shipment as `src/bindings/values.rs` packs them. */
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
