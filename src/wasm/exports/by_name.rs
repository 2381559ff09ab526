//! Reads a Rust value from a JavaScript one, each field by its name.
//!
//! serde-wasm-bindgen does the same, but its error messages bring in the code that formats floats, a twentieth
//! of the element's weight. Only the page's own typed code calls this, so one plain message is enough.

use js_sys::{Array, Reflect};
use serde::de::value::U32Deserializer;
use serde::de::{self, DeserializeOwned, DeserializeSeed, Visitor};
use std::fmt;
use wasm_bindgen::prelude::*;

pub fn from_js<T: DeserializeOwned>(value: JsValue) -> Result<T, JsValue> {
    T::deserialize(Reader(value)).map_err(|error| JsError::new(&error.to_string()).into())
}

#[derive(Debug)]
struct Mismatch;

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("the core was given a value that is not of the type that it declares")
    }
}

impl std::error::Error for Mismatch {}

impl de::Error for Mismatch {
    fn custom<T: fmt::Display>(_: T) -> Self {
        Self
    }
}

struct Reader(JsValue);

impl Reader {
    fn field(&self, name: &str) -> Result<JsValue, Mismatch> {
        Reflect::get(&self.0, &name.into()).map_err(|_| Mismatch)
    }
}

/// A struct's fields in the order of their declaration, or an array's items.
struct Items(std::vec::IntoIter<JsValue>);

impl<'de> de::SeqAccess<'de> for Items {
    type Error = Mismatch;

    fn next_element_seed<T: DeserializeSeed<'de>>(&mut self, seed: T) -> Result<Option<T::Value>, Mismatch> {
        self.0.next().map(|value| seed.deserialize(Reader(value))).transpose()
    }
}

fn fields_of(object: &Reader, names: &[&str]) -> Result<Items, Mismatch> {
    Ok(Items(names.iter().map(|name| object.field(name)).collect::<Result<Vec<_>, _>>()?.into_iter()))
}

impl<'de> de::Deserializer<'de> for Reader {
    type Error = Mismatch;

    fn deserialize_any<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        match self.0.as_f64().ok_or(Mismatch)? {
            whole if whole == whole as u64 as f64 => visitor.visit_u64(whole as u64),
            number => visitor.visit_f64(number),
        }
    }

    fn deserialize_bool<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        visitor.visit_bool(self.0.as_bool().ok_or(Mismatch)?)
    }

    fn deserialize_string<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        visitor.visit_string(self.0.as_string().ok_or(Mismatch)?)
    }

    fn deserialize_option<V: Visitor<'de>>(self, visitor: V) -> Result<V::Value, Mismatch> {
        if self.0.is_null() || self.0.is_undefined() {
            visitor.visit_none()
        } else {
            visitor.visit_some(self)
        }
    }

    fn deserialize_newtype_struct<V: Visitor<'de>>(self, _: &str, visitor: V) -> Result<V::Value, Mismatch> {
        visitor.visit_newtype_struct(self)
    }

    fn deserialize_tuple<V: Visitor<'de>>(self, _: usize, visitor: V) -> Result<V::Value, Mismatch> {
        visitor.visit_seq(Items(self.0.dyn_ref::<Array>().ok_or(Mismatch)?.to_vec().into_iter()))
    }

    fn deserialize_struct<V: Visitor<'de>>(
        self,
        _: &str,
        fields: &[&str],
        visitor: V,
    ) -> Result<V::Value, Mismatch> {
        visitor.visit_seq(fields_of(&self, fields)?)
    }

    /// `"name"`, or `{ name: fields }`.
    fn deserialize_enum<V: Visitor<'de>>(
        self,
        _: &str,
        variants: &[&str],
        visitor: V,
    ) -> Result<V::Value, Mismatch> {
        let is_named =
            |name: &&str| self.0 == *name || self.field(name).is_ok_and(|fields| fields.is_object());
        let index = variants.iter().position(is_named).ok_or(Mismatch)?;
        visitor.visit_enum(Variant {
            index: index as u32,
            fields: Reader(self.field(variants[index]).unwrap_or_default()),
        })
    }

    serde::forward_to_deserialize_any! {
        i8 i16 i32 i64 u8 u16 u32 u64 f32 f64 char str bytes byte_buf unit unit_struct seq tuple_struct map identifier
        ignored_any
    }
}

struct Variant {
    index: u32,
    fields: Reader,
}

impl<'de> de::EnumAccess<'de> for Variant {
    type Error = Mismatch;
    type Variant = Reader;

    fn variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<(T::Value, Reader), Mismatch> {
        Ok((seed.deserialize(U32Deserializer::new(self.index))?, self.fields))
    }
}

impl<'de> de::VariantAccess<'de> for Reader {
    type Error = Mismatch;

    fn unit_variant(self) -> Result<(), Mismatch> {
        Ok(())
    }

    fn newtype_variant_seed<T: DeserializeSeed<'de>>(self, seed: T) -> Result<T::Value, Mismatch> {
        seed.deserialize(self)
    }

    fn tuple_variant<V: Visitor<'de>>(self, length: usize, visitor: V) -> Result<V::Value, Mismatch> {
        de::Deserializer::deserialize_tuple(self, length, visitor)
    }

    fn struct_variant<V: Visitor<'de>>(self, fields: &[&str], visitor: V) -> Result<V::Value, Mismatch> {
        visitor.visit_seq(fields_of(&self, fields)?)
    }
}
