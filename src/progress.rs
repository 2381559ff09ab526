//! How a long computation tells its caller where it is. The core reads no clock, so the caller throttles.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Distances,
    Search,
}

/// Called now and then with the stage and the share of it that is done, from 0 to 1.
pub type Progress<'a> = &'a mut dyn FnMut(Stage, f32);
