//! How numbers and points are spelt in a scene file.
//!
//! In an error message, what follows the first line break is the hint.

use std::fmt;

use ron::value::RawValue;
use serde::de::{self, Deserializer, SeqAccess, Visitor};
use serde::{Deserialize, Serialize, Serializer};

use super::{Name, Vertex};
use crate::geometry::{Exact, Point};

/// Longer decimals go in quotes, so that other RON readers do not round them.
const MAX_BARE_LENGTH: usize = 15;
const MAX_PLACES: u8 = 30;

impl Exact {
    /// As a person would type it: a decimal if that is exact, else a fraction.
    pub fn spelt(&self) -> String {
        self.as_decimal(MAX_PLACES).unwrap_or_else(|| self.to_string())
    }
}

impl Serialize for Exact {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let text = self.spelt();
        match RawValue::from_ron(&text) {
            Ok(bare) if text.len() <= MAX_BARE_LENGTH => bare.serialize(serializer),
            _ => serializer.serialize_str(&text),
        }
    }
}

impl<'de> Deserialize<'de> for Exact {
    /// Reads the digits themselves: going through a float would round them.
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let source = <&RawValue>::deserialize(deserializer)?.trim().get_ron();
        let digits = if source.starts_with('"') {
            source.trim_matches('"').to_owned()
        } else {
            source.replace('_', "")
        };
        digits.parse().map_err(|why| {
            let shown: String = source.lines().next().unwrap_or_default().chars().take(30).collect();
            de::Error::custom(format!(
                "`{shown}` {why}\nWrite an integer, a decimal such as 0.25, or a fraction in quotes such as \"1/3\"."
            ))
        })
    }
}

impl Serialize for Point {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (&self.x, &self.y).serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Point {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match Vertex::deserialize(deserializer)? {
            Vertex { at, name: None } => Ok(at),
            _ => Err(de::Error::custom("this point cannot have a name\nWrite it as (x, y).")),
        }
    }
}

impl Serialize for Vertex {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.name {
            Some(name) => (&self.at.x, &self.at.y, name.with_apostrophes()).serialize(serializer),
            None => self.at.serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for Vertex {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(3, VertexVisitor)
    }
}

struct VertexVisitor;

impl<'de> Visitor<'de> for VertexVisitor {
    type Value = Vertex;

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a point such as (1, 2)")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Vertex, A::Error> {
        let mut coordinate = || {
            let missing = || de::Error::custom("this point needs two coordinates\nWrite it as (x, y).");
            items.next_element::<Exact>()?.ok_or_else(missing)
        };
        let at = Point::new(coordinate()?, coordinate()?);
        let Some(third) = items.next_element::<&RawValue>()? else { return Ok(at.into()) };
        let text: String = third.into_rust().map_err(|_| {
            if third.trim().get_ron().starts_with(char::is_alphabetic) {
                return de::Error::custom("a name needs quotes\nWrite (x, y, \"A\").");
            }
            de::Error::custom(
                "this point has more than two coordinates\n\
                 Write (x, y), or (x, y, \"A\") to name it. Decimals take a point, not a comma: 1.5.",
            )
        })?;
        let name = Name::typed(&text).ok_or_else(|| {
            let most = Name::MAX_LENGTH;
            de::Error::custom(format!(
                "this name is empty or too long\nA name is one line of 1 to {most} characters."
            ))
        })?;
        Ok(Vertex { at, name: Some(name) })
    }
}
