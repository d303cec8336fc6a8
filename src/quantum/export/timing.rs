//! Times the simulator on the very circuit that an export writes, for the benchmarks.

use std::time::{Duration, Instant};

use super::operation::OperationCounts;
use super::plan::Export;
use crate::base::error::{Error, Result};
use crate::circuit::gate::{Sink, Step};
use crate::circuit::simulator::Simulator;

/// The last round of some runs. Not part of the stable interface.
#[doc(hidden)]
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct RoundTiming {
    pub gates: u64,
    pub states: usize,
    /// One time for each run.
    pub times: Vec<Duration>,
}

/// The steps of a circuit, round by round. A round ends with its measurement.
pub(super) struct StepsByBit(pub(super) Vec<Vec<Step>>);

impl Sink for StepsByBit {
    fn step(&mut self, step: &Step) -> Result<()> {
        match self.0.last_mut() {
            Some(round) if !matches!(round.last(), Some(Step::MeasureAndReset { .. })) => round.push(step.clone()),
            _ => self.0.push(vec![step.clone()]),
        }
        Ok(())
    }
}

impl Export {
    /// Simulates the first `rounds` rounds of the first circuit `runs` times, and times the last round of each.
    #[doc(hidden)]
    pub fn time_round(&self, rounds: usize, runs: usize) -> Result<RoundTiming> {
        let too_short = || Error::input(format!("the circuit has no round {rounds}"));
        let built = self.parts.first().ok_or_else(too_short)?.build();
        let mut all = StepsByBit(Vec::new());
        built.steps(&mut all)?;
        let (timed, before) = all.0.get(..rounds).and_then(<[_]>::split_last).ok_or_else(too_short)?;
        let (declared, mut gates) = (built.declared, OperationCounts::default());
        for step in timed {
            declared.lower(step, &mut |operation| {
                gates.count(operation);
                Ok::<(), Error>(())
            })?;
        }
        let (settings, layout) = (&self.options.settings, built.layout);
        settings.in_pool(|| {
            let (mut simulator, mut random, mut times) =
                (Simulator::new(layout, settings), settings.random(), Vec::new());
            for _ in 0..runs {
                simulator.run(1, &mut random, |sink| {
                    before.iter().flatten().try_for_each(|step| sink.step(step))?;
                    let start = Instant::now();
                    timed.iter().try_for_each(|step| sink.step(step)).map(|()| times.push(start.elapsed()))
                })?;
            }
            Ok(RoundTiming { gates: gates.total(), states: simulator.most_states(), times })
        })
    }
}
