//! Two experiments on speed: a map of step counts, and a race.

use euclid_core::race::Runner;
use num_bigint::{BigInt, Sign};
use num_traits::Zero;

use crate::pictures::{Scene, race};
use crate::words::screen;
use crate::work::Job;

pub const HEAT_MAP_SIDE: u32 = 300;

/// The number of divisions, with the greater first.
pub fn steps_for(a: u32, b: u32) -> usize {
    std::iter::successors(Some((a.max(b), a.min(b))), |&(a, b)| Some((b, a.checked_rem(b)?))).count() - 1
}

/// RGBA pixels, with a growing rightwards and b upwards from 1. Only lightness carries the count.
pub fn heat_map() -> Vec<u8> {
    const PALE: [usize; 3] = [253, 244, 205];
    const DARK: [usize; 3] = [12, 30, 90];
    const MOST_STEPS: usize = 11;
    let pixel = |a, b| {
        let depth = (steps_for(a, b) - 1).min(MOST_STEPS - 1).pow(2);
        let full = (MOST_STEPS - 1).pow(2);
        [0, 1, 2]
            .map(|channel| ((PALE[channel] * (full - depth) + DARK[channel] * depth) / full) as u8)
            .into_iter()
            .chain([255])
    };
    (1..=HEAT_MAP_SIDE).rev().flat_map(|b| (1..=HEAT_MAP_SIDE).flat_map(move |a| pixel(a, b))).collect()
}

const RUNNERS: [(Runner, &str); 4] = [
    (Runner::Subtraction, screen::SUBTRACTION),
    (Runner::Doubling, screen::DOUBLING),
    (Runner::Division, screen::DIVISION),
    (Runner::Lehmer, screen::LEHMER),
];
const LENGTHS: [usize; 9] = [10, 30, 100, 300, 1000, 3000, 10_000, 30_000, 100_000];
/// Clocks are coarse, so short runs are repeated for this long. A runner slower than the second drops out.
const LEAST_MS: f64 = 60.0;
const MOST_MS: f64 = 500.0;

/// For each runner, the digits and milliseconds of its runs so far.
#[derive(Clone, Default)]
pub struct Race([Vec<(usize, f64)>; 4]);

/// The same pseudo-random pair for every runner.
fn pair(digits: usize, round: u64) -> [BigInt; 2] {
    let bits = digits * 3322 / 1000;
    let mut state = round * 2 + digits as u64;
    let mut word = move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 32) as u32
    };
    [(); 2].map(|()| {
        BigInt::new(Sign::Plus, (0..=bits / 32).map(|_| word()).collect()) >> (32 - bits % 32)
            | BigInt::from(1) << (bits - 1)
    })
}

impl Race {
    /// `clock` gives milliseconds. Only the time inside each piece of work counts.
    pub fn run(clock: fn() -> f64, report: impl Fn(Race) + 'static) -> Job<()> {
        Job::new(|meter| async move {
            let mut race = Race::default();
            for (position, digits) in LENGTHS.into_iter().enumerate() {
                for (lane, (runner, _)) in RUNNERS.into_iter().enumerate() {
                    if race.0[lane].len() < position
                        || race.0[lane].last().is_some_and(|(_, time)| *time > MOST_MS)
                    {
                        continue;
                    }
                    let (mut spent, mut runs) = (0.0, 0);
                    while spent < LEAST_MS {
                        // Short numbers go in batches, or reading the clock would take most of the time.
                        let mut batch: Vec<_> =
                            (0..3000 / digits + 1).map(|nth| pair(digits, (runs + nth) as u64)).collect();
                        runs += batch.len();
                        while !batch.is_empty() && spent < 8.0 * MOST_MS {
                            let start = clock();
                            batch.iter_mut().for_each(|pair| runner.advance(pair));
                            spent += clock() - start;
                            batch.retain(|pair| !pair[1].is_zero());
                            meter.pause((4 * position + lane) as f64 / (4 * LENGTHS.len()) as f64).await;
                        }
                    }
                    // A run that was given up has no time to plot.
                    race.0[lane].extend((spent < 8.0 * MOST_MS).then(|| (digits, spent / runs as f64)));
                    report(race.clone());
                }
            }
        })
    }

    pub fn scene(&self) -> Scene {
        race::scene([0, 1, 2, 3].map(|lane| (RUNNERS[lane].1, &self.0[lane][..])))
    }
}
