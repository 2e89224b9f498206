//! Type descriptors.
