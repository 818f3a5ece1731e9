//! The views of Euclid Steps. They do no arithmetic, and know no method by name.
#![cfg(target_arch = "wasm32")]

mod dom;
mod host;
mod keys;
mod player;
mod practice;
mod session;
mod state;
mod timer;
mod viewer;
mod views;
mod window;
