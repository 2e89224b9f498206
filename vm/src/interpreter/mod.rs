//! The two stacks and the dispatch loop.
