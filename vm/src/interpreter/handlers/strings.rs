//! The string operations that loops and searches do most, without a call.

use std::cmp::Ordering;

use crate::heap::Word;
use crate::interpreter::dispatch::{Flow, keep_as_written};

handlers! { cpu;
    AsciiAt { to, string, index, otherwise } => {
        match cpu.get(*string).bytes().get(cpu.get(*index).0 as usize) {
            Some(&byte) if byte.is_ascii() => cpu.set(*to, Word(byte.into())),
            _ => cpu.jump_if(true, *otherwise),
        }
    };
    JumpUnlessStringEqual { left, right, target } => {
        let (left, right) = (cpu.get(*left), cpu.get(*right));
        cpu.jump_if(left.length() != right.length() || compare(left, right).is_ne(), *target)
    };
    CompareStrings { to, left, right } => {
        let order = compare(cpu.get(*left), cpu.get(*right));
        cpu.set(*to, Word(u64::from(order.is_lt()) + 2 * u64::from(order.is_gt())))
    };
}

/// Eight bytes at a time. A string fills whole words, but its last may end in any bytes.
#[inline(always)]
fn compare(left: Word, right: Word) -> Ordering {
    let common = left.length().min(right.length());
    let mut index = 0;
    while index * 8 < common && left != right {
        keep_as_written();
        let [ours, theirs] = [left.field(1 + index), right.field(1 + index)];
        if ours != theirs {
            let (ours, theirs) = (u64::from_be(ours.0), u64::from_be(theirs.0));
            if index * 8 + (ours ^ theirs).leading_zeros() as usize / 8 < common {
                return ours.cmp(&theirs);
            }
        }
        index += 1;
    }
    left.length().cmp(&right.length())
}

#[cfg(test)]
mod tests {
    use crate::heap::{Heap, HeapSettings};

    #[test]
    fn compares_as_bytes_do() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut heap = Heap::new(HeapSettings::default());
        for _ in 0..5000 {
            let [(left, left_word), (right, right_word)] = [(); 2].map(|()| {
                let length = random.usize(..20);
                let mut bytes = vec![b'm'; length.next_multiple_of(8)];
                bytes[length..].fill(random.u8(..));
                if let Some(byte) = bytes.get_mut(random.usize(..40)) {
                    *byte = random.u8(..);
                }
                let string = heap.string(&bytes).unwrap();
                // SAFETY: this shortens the string within its last word, leaving rubbish after it.
                unsafe { (*string.pointer()).0 = length as u64 };
                (bytes[..length].to_vec(), string)
            });
            assert_eq!(super::compare(left_word, right_word), left.cmp(&right));
        }
    }
}
