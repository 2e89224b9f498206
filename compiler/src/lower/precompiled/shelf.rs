//! A list of serialised items, any one of which can be read without the others.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub(super) struct Shelf<'a> {
    /// Where each item starts, in four bytes.
    starts: &'a [u8],
    items: &'a [u8],
}

impl<'a> Shelf<'a> {
    pub(super) fn len(self) -> u32 {
        (self.starts.len() / size_of::<u32>()) as u32
    }

    /// `Item` must be what was put there.
    pub(super) fn get<Item: Deserialize<'a>>(self, index: u32) -> Item {
        let start = u32::from_le_bytes(self.starts.as_chunks().0[index as usize]);
        postcard::from_bytes(&self.items[start as usize..]).expect("this build wrote the item")
    }

    /// In a shelf of pairs in the order of their keys, the value for this one.
    pub(super) fn find<Key: Deserialize<'a> + Ord>(self, wanted: &Key) -> Option<u32> {
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = low.midpoint(high);
            let (key, value): (Key, u32) = self.get(middle);
            match key.cmp(wanted) {
                std::cmp::Ordering::Less => low = middle + 1,
                std::cmp::Ordering::Equal => return Some(value),
                std::cmp::Ordering::Greater => high = middle,
            }
        }
        None
    }
}

/// The bytes that a shelf borrows.
#[derive(Default)]
pub(super) struct Stock {
    starts: Vec<u8>,
    items: Vec<u8>,
}

impl Stock {
    pub(super) fn shelf(&self) -> Shelf<'_> {
        Shelf {
            starts: &self.starts,
            items: &self.items,
        }
    }
}

impl<Item: Serialize> FromIterator<Item> for Stock {
    fn from_iter<Items: IntoIterator<Item = Item>>(items: Items) -> Stock {
        let mut stock = Stock::default();
        for item in items {
            stock
                .starts
                .extend((stock.items.len() as u32).to_le_bytes());
            stock.items.extend(serialise(&item));
        }
        stock
    }
}

pub(super) fn serialise(item: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(item).expect("plain code has no events")
}

#[cfg(test)]
mod tests {
    use super::Stock;

    #[test]
    fn items_are_found_by_position_and_by_key() {
        let pairs = [("a", 7_u32), ("bc", 300), ("d", 0)];
        let stock = Stock::from_iter(pairs);
        assert_eq!(stock.shelf().get::<(&str, u32)>(1), pairs[1]);
        for (key, value) in pairs {
            assert_eq!(stock.shelf().find(&key), Some(value));
        }
        assert_eq!(stock.shelf().find(&"b"), None);
    }
}
