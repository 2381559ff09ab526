//! Pictures as bytes, for the way from the worker to the page. Both ends are the same build.
//!
//! A serde format does the same at three times the weight, since it can fail at every field. Here a reader that
//! runs out gives zeros, and is asked once at the end whether it did.

use super::diagram::{Diagram, DiagramArc, DiagramNode, NodeKind};
use super::map_data::{MapData, MapRoute, MapSource};
use super::probe::{Cargo, Frame, Measuring, Pair, PathLeg, Pile, Stuck};
use super::reason::{Blockage, DecisiveShipment, FrameReason, ShortestPath, Side};
use crate::model::{ByPlace, PlaceId, Places};
use crate::view::geometry::Point;
use crate::view::layout::Shore;

pub fn to_bytes(value: &impl Bytes) -> Vec<u8> {
    let mut out = Vec::new();
    value.write(&mut out);
    out
}

/// Nothing, if the bytes end too soon or too late.
pub fn from_bytes<T: Bytes>(bytes: &[u8]) -> Option<T> {
    let mut reader = Reader { rest: bytes, has_run_out: false };
    let value = T::read(&mut reader);
    (!reader.has_run_out && reader.rest.is_empty()).then_some(value)
}

pub trait Bytes {
    fn write(&self, out: &mut Vec<u8>);
    fn read(from: &mut Reader) -> Self;
}

pub struct Reader<'a> {
    rest: &'a [u8],
    has_run_out: bool,
}

impl Reader<'_> {
    #[inline]
    fn take<const N: usize>(&mut self) -> [u8; N] {
        let Some((taken, rest)) = self.rest.split_first_chunk() else {
            self.has_run_out = true;
            return [0; N];
        };
        self.rest = rest;
        *taken
    }
}

/// Seven bits to a byte, the lowest first. The eighth says that more follow.
impl Bytes for u64 {
    #[inline(never)]
    fn write(&self, out: &mut Vec<u8>) {
        let mut rest = *self;
        while rest >= 0x80 {
            out.push(rest as u8 | 0x80);
            rest >>= 7;
        }
        out.push(rest as u8);
    }

    #[inline(never)]
    fn read(from: &mut Reader) -> Self {
        let (mut number, mut shift) = (0, 0);
        loop {
            let [byte] = from.take();
            number |= u64::from(byte & 0x7f).wrapping_shl(shift);
            if byte < 0x80 {
                return number;
            }
            shift += 7;
        }
    }
}

/// Each type with how it becomes a number, and how it comes back.
macro_rules! as_numbers {
    ($($type:ty: $to_number:expr, $from_number:expr;)*) => {$(
        impl Bytes for $type {
            fn write(&self, out: &mut Vec<u8>) {
                ($to_number(*self) as u64).write(out);
            }

            fn read(from: &mut Reader) -> Self {
                $from_number(u64::read(from) as _)
            }
        }
    )*};
}

as_numbers! {
    u32: u32::from, |number: u32| number;
    usize: usize::from, |number: usize| number;
    bool: u8::from, |number: u8| number != 0;
    PlaceId: PlaceId::index, PlaceId::new;
}

impl Bytes for f32 {
    #[inline(never)]
    fn write(&self, out: &mut Vec<u8>) {
        out.extend_from_slice(&self.to_le_bytes());
    }

    #[inline(never)]
    fn read(from: &mut Reader) -> Self {
        Self::from_le_bytes(from.take())
    }
}

impl<T: Bytes> Bytes for Option<T> {
    fn write(&self, out: &mut Vec<u8>) {
        self.is_some().write(out);
        if let Some(value) = self {
            value.write(out);
        }
    }

    fn read(from: &mut Reader) -> Self {
        bool::read(from).then(|| T::read(from))
    }
}

impl<T: Bytes> Bytes for [T; 2] {
    fn write(&self, out: &mut Vec<u8>) {
        self[0].write(out);
        self[1].write(out);
    }

    fn read(from: &mut Reader) -> Self {
        [T::read(from), T::read(from)]
    }
}

fn write_all<T: Bytes>(items: &[T], out: &mut Vec<u8>) {
    items.len().write(out);
    items.iter().for_each(|item| item.write(out));
}

impl<T: Bytes> Bytes for Vec<T> {
    fn write(&self, out: &mut Vec<u8>) {
        write_all(self, out);
    }

    fn read(from: &mut Reader) -> Self {
        // Every item takes a byte at least, so a wrong count cannot ask for much memory.
        let count = usize::read(from).min(from.rest.len() + 1);
        (0..count).map(|_| T::read(from)).collect()
    }
}

impl<T: Bytes> Bytes for ByPlace<T> {
    fn write(&self, out: &mut Vec<u8>) {
        write_all(self, out);
    }

    fn read(from: &mut Reader) -> Self {
        Vec::read(from).into()
    }
}

/// The compiler refuses a list that leaves out a variant.
macro_rules! enums {
    ($($type:ident { $($variant:ident),* })*) => {$(
        impl Bytes for $type {
            fn write(&self, out: &mut Vec<u8>) {
                match self { $(Self::$variant => Self::$variant as usize),* }.write(out);
            }

            fn read(from: &mut Reader) -> Self {
                let (number, all) = (usize::read(from), [$(Self::$variant),*]);
                all.into_iter().find(|&variant| variant as usize == number).unwrap_or(all[0])
            }
        }
    )*};
}

enums! {
    NodeKind { Supply, Source, In, Out, Base }
    Side { Supply, Split, Base }
}

/// The compiler refuses a list that leaves out a field.
macro_rules! structs {
    ($($type:ident { $($field:ident),* })*) => {$(
        impl Bytes for $type {
            fn write(&self, out: &mut Vec<u8>) {
                $(self.$field.write(out);)*
            }

            fn read(from: &mut Reader) -> Self {
                Self { $($field: Bytes::read(from)),* }
            }
        }
    )*};
}

structs! {
    Point { x, y }
    Places { islands, sources }
    Shore { coast, source_spacing, direct_spacing }
    MapSource { cargo, is_special, is_direct, islands }
    MapRoute { ends, cost }
    MapData { places, positions, spacing, shore, storage, shipment_limit, is_exit, sources, routes }

    DiagramNode { kind, place, level, is_supply_side, moves_to }
    DiagramArc { ends, flow, capacity, is_on_path, is_undone }
    Diagram { nodes, arcs, excerpt_spacing }

    Blockage { v, sides, full, stranded }
    ShortestPath { islands, costs }
    DecisiveShipment { way, ties }
    FrameReason { below, decisive }

    Cargo { ends, amount, nearness }
    Pile { place, amount }
    Stuck { moves, piles }
    Measuring { example, pairs }
    Pair { ends, k }
    PathLeg { ends, undoes }
    Frame {
        v, has_flow, explains, shipments, handled, blockage, stuck, reason, measuring, close_up, changed_pairs,
        open_pairs, next_pairs, path, levels, focus, chosen, lit, course, diagram
    }
}
