//! Reads the arguments of a request. One of the wrong type is an error that names it.

use serde_json::Value as Json;

use super::wire::Reply;

/// A type that an argument can have.
pub trait Field<'j>: Sized {
    const EXPECTED: &'static str;
    fn read(value: &'j Json) -> Option<Self>;
}

impl Field<'_> for bool {
    const EXPECTED: &'static str = "true or false";
    fn read(value: &Json) -> Option<bool> {
        value.as_bool()
    }
}

impl Field<'_> for usize {
    const EXPECTED: &'static str = "a whole number below 2^32";
    fn read(value: &Json) -> Option<usize> {
        Some(u32::try_from(value.as_u64()?).ok()? as usize)
    }
}

impl<'j> Field<'j> for &'j str {
    const EXPECTED: &'static str = "a string";
    fn read(value: &'j Json) -> Option<&'j str> {
        value.as_str()
    }
}

impl<'j> Field<'j> for &'j Json {
    const EXPECTED: &'static str = "an object";
    fn read(value: &'j Json) -> Option<&'j Json> {
        value.is_object().then_some(value)
    }
}

pub trait Fields {
    fn optional<'j, T: Field<'j>>(&'j self, name: &str) -> Reply<Option<T>>;

    /// A list that is absent is empty.
    fn list<'j, T: Field<'j>>(&'j self, name: &str) -> Reply<Vec<T>>;

    fn required<'j, T: Field<'j>>(&'j self, name: &str) -> Reply<T> {
        self.optional(name)?
            .ok_or_else(|| format!("`{name}` is missing"))
    }

    fn or_default<'j, T: Field<'j> + Default>(&'j self, name: &str) -> Reply<T> {
        Ok(self.optional(name)?.unwrap_or_default())
    }
}

impl Fields for Json {
    fn optional<'j, T: Field<'j>>(&'j self, name: &str) -> Reply<Option<T>> {
        let given = self.get(name).filter(|value| !value.is_null());
        let wrong = || format!("`{name}` must be {}", T::EXPECTED);
        given
            .map(|value| T::read(value).ok_or_else(wrong))
            .transpose()
    }

    fn list<'j, T: Field<'j>>(&'j self, name: &str) -> Reply<Vec<T>> {
        let items = match &self[name] {
            Json::Null => Some(Vec::new()),
            Json::Array(items) => items.iter().map(T::read).collect(),
            _ => None,
        };
        items.ok_or_else(|| format!("`{name}` must be a list, each item {}", T::EXPECTED))
    }
}
