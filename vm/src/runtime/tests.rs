//! The collector and the undo log, driven as the interpreter drives them.

use super::*;

fn runtime(stress: bool) -> Runtime {
    Runtime::new(
        HeapSettings {
            limit: 64 << 20,
            stress,
        },
        Outside::default(),
    )
}

fn collect_if_wanted(runtime: &mut Runtime, roots: &[Word]) {
    if runtime.heap.wants_collection() {
        runtime.collect(&[roots], &[]).unwrap();
    }
}

fn collect_fully(runtime: &mut Runtime, roots: &[Word]) {
    runtime.heap.request_full_collection();
    runtime.collect(&[roots], &[]).unwrap();
}

/// Allocates enough garbage to overwrite any small cell that was wrongly freed.
fn churn(runtime: &mut Runtime, roots: &[Word]) {
    for count in 0..200_000 {
        runtime
            .heap
            .cell(0, &[Word(u64::MAX); 3][..=count % 3])
            .unwrap();
        collect_if_wanted(runtime, roots);
    }
}

fn counting_list(runtime: &mut Runtime, length: u64) -> Word {
    runtime.heap.list((0..length).map(Word)).unwrap()
}

#[test]
fn a_long_list_survives_and_then_dies() {
    let mut runtime = runtime(false);
    let list = counting_list(&mut runtime, 1_000_000);
    collect_fully(&mut runtime, &[list]);
    churn(&mut runtime, &[list]);
    assert!(list.items().eq((0..1_000_000).map(Word)));
    collect_fully(&mut runtime, &[]);
    assert_eq!(runtime.heap.bytes_in_use(), 0);
}

#[test]
fn garbage_alone_needs_little_memory() {
    let mut runtime = runtime(false);
    for length in (0..40_000).step_by(17) {
        runtime.heap.array(length, &[], Word::ZERO).unwrap();
        collect_if_wanted(&mut runtime, &[]);
    }
    assert!(runtime.heap.bytes_mapped() <= 8 << 20);
}

#[test]
fn interior_and_tagged_pointers_keep_objects_of_every_size() {
    let mut runtime = runtime(false);
    for length in [1, 2, 15, 16, 17, 100, 1364, 4095, 4096, 20_000] {
        let inner = runtime.heap.cell(5, &[Word(7), Word(8)]).unwrap();
        let array = runtime.heap.array(length, &[inner], Word(9)).unwrap();
        let last_element = Word(array.0 + 8 * length as u64 + 3);
        collect_fully(&mut runtime, &[last_element]);
        churn(&mut runtime, &[last_element]);
        assert_eq!(
            (array.length(), array.elements()[0].field(1)),
            (length, Word(8))
        );
    }
}

#[test]
fn the_bytes_of_a_string_are_not_pointers() {
    let mut runtime = runtime(false);
    let list = counting_list(&mut runtime, 100_000);
    let string = runtime.heap.string(&list.0.to_ne_bytes()).unwrap();
    collect_fully(&mut runtime, &[string]);
    assert!(runtime.heap.bytes_in_use() < 100_000);
}

#[test]
fn a_hole_may_be_filled_after_its_cell_is_old() {
    let mut runtime = runtime(true);
    let first = runtime.heap.cons(Word(0), Word::HOLE).unwrap();
    let mut last = first;
    for number in 1..5000 {
        collect_if_wanted(&mut runtime, &[first, last]);
        let next = runtime.heap.cons(Word(number), Word::HOLE).unwrap();
        assert!(Word(last.0 + 8).try_fill(next));
        runtime.heap.cons(Word::ZERO, Word::ZERO).unwrap();
        last = next;
    }
    assert!(first.items().take(4999).eq((0..4999).map(Word)));
}

#[test]
fn the_limit_counts_only_live_data() {
    let mut runtime = Runtime::new(
        HeapSettings {
            limit: 4 << 20,
            stress: false,
        },
        Outside::default(),
    );
    assert_eq!(
        runtime.heap.array(1 << 60, &[], Word::ZERO),
        Err(OutOfMemory)
    );
    (0..10).for_each(|_| churn(&mut runtime, &[]));
    let mut list = Word::NIL;
    let length = (0..1_000_000).find(|_| {
        list = runtime.heap.cons(Word::ZERO, list).unwrap();
        runtime.heap.wants_collection() && runtime.collect(&[&[list]], &[]).is_err()
    });
    assert!(length.is_some_and(|length| length * 16 > 4 << 20));
}

#[test]
fn the_log_holds_one_entry_for_each_place() {
    let mut runtime = runtime(false);
    let array = runtime.heap.array(10, &[], Word::ZERO).unwrap();
    let mut positions = Vec::new();
    for count in 0..10_000 {
        if count % 1000 == 0 {
            positions.push(runtime.checkpoint());
        }
        runtime.update_element(array, count % 10, Word::from_int(count));
    }
    assert_eq!(runtime.undo_log_bytes(), 10 * 10 * 16);
    positions[1..]
        .iter()
        .for_each(|&position| runtime.forget(position));
    assert_eq!(runtime.undo_log_bytes(), 10 * 16);
    runtime.rewind(positions[0]);
    assert_eq!(array.elements(), [Word::ZERO; 10]);
}

#[test]
fn the_log_lets_go_of_dead_objects() {
    let mut runtime = runtime(false);
    runtime.checkpoint();
    let array = runtime.heap.array(10, &[], Word::ZERO).unwrap();
    runtime.update_element(array, 3, Word(1));
    collect_fully(&mut runtime, &[]);
    assert_eq!(runtime.undo_log_bytes(), 0);
}

#[test]
fn globals_and_bytes_are_rewound() {
    let mut runtime = runtime(false);
    let blob = runtime.heap.string(b"abcdefghijkl").unwrap();
    runtime.set_global(1, Word(5)).unwrap();
    let position = runtime.checkpoint();
    runtime.set_global(1, Word(6)).unwrap();
    runtime.set_global(-1, Word(7)).unwrap();
    assert!(runtime.update_bytes(blob, 7, b"XY") && !runtime.update_bytes(blob, 11, b"XY"));
    assert_eq!(blob.bytes(), b"abcdefgXYjkl");
    runtime.rewind(position);
    assert_eq!(
        (runtime.global(1), runtime.global(-1)),
        (Word(5), Word::ZERO)
    );
    assert_eq!(blob.bytes(), b"abcdefghijkl");
}

#[test]
fn random_histories_match_a_model() {
    for seed in 0..20 {
        let mut random = fastrand::Rng::with_seed(seed);
        let mut runtime = runtime(true);
        let mut model = vec![0; 40];
        let array = runtime.heap.array(model.len(), &[], Word::NIL).unwrap();
        let mut checkpoints: Vec<(UndoPosition, Vec<u64>)> = Vec::new();
        for _ in 0..2000 {
            let chosen = random.usize(..checkpoints.len().max(1));
            match random.u8(..40) {
                0 | 1 => checkpoints.push((runtime.checkpoint(), model.clone())),
                2 if !checkpoints.is_empty() => runtime.forget(checkpoints.remove(chosen).0),
                3 if !checkpoints.is_empty() => {
                    checkpoints.truncate(chosen + 1);
                    runtime.rewind(checkpoints[chosen].0);
                    model = checkpoints[chosen].1.clone();
                }
                _ => {
                    let (index, length) = (random.usize(..model.len()), random.u64(..6));
                    let list = counting_list(&mut runtime, length);
                    runtime.update_element(array, index as i64, list);
                    model[index] = length;
                }
            }
            collect_if_wanted(&mut runtime, &[array]);
            for (list, &length) in array.elements().iter().zip(&model) {
                assert!(list.items().eq((0..length).map(Word)), "seed {seed}");
            }
        }
    }
}

#[test]
fn neighbouring_cells_are_marked_with_all_that_they_hold() {
    let mut runtime = runtime(false);
    let boxed = |number| runtime.heap.cell(0, &[Word(number)]).unwrap();
    let boxes: Vec<Word> = (0..10_000).map(boxed).collect();
    // One list runs down through its blocks, and the other up.
    let down = runtime.heap.list(boxes[..5000].iter().copied()).unwrap();
    let cell = |&item| runtime.heap.cons(item, Word::NIL).unwrap();
    let cells: Vec<Word> = boxes[5000..].iter().map(cell).collect();
    for pair in cells.windows(2) {
        runtime.update(pair[0], 1, pair[1]);
    }
    let roots = [down, cells[0]];
    collect_fully(&mut runtime, &roots);
    churn(&mut runtime, &roots);
    let items = roots.into_iter().flat_map(Word::items);
    assert!(items.map(|item| item.field(0).0).eq(0..10_000));
}
