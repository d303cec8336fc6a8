//! The circuits of a count: one list, which an estimate sums and an export writes.

use rug::Integer;

use super::failure::{Exposure, FailureSplit};
use super::options::{LogicalOptions, Plan};
use crate::base::error::{Error, ErrorKind, Result};
use crate::circuit::cost::Cost;
use crate::circuit::gate::{Design, Profile, Uncompute};
use crate::circuit::program::call_graph::ProgramCost;
use crate::circuit::trace::Trace;
use crate::curve::smooth::SmoothCurve;
use crate::quantum::jacobian::{GroupKind, GroupSpec, Law};
use crate::quantum::kedlaya::cost_model::CostModel;
use crate::quantum::kedlaya::plan::{trace_groups, usual_order_bits};
use crate::quantum::kedlaya::schedule::{Effort, Experiment, experiments};

/// Windows are chosen before the tolerance of a lean division is known, at this typical one.
const TYPICAL_TOLERANCE: f64 = 1e-6;

/// From this length of p on, a lean count that fits its failure chance is always the cheaper.
const ALWAYS_LEAN_BITS: u32 = 48;

/// The circuit of one group, with everything chosen but its generators.
#[derive(Clone)]
pub(crate) struct PlannedCircuit {
    pub(crate) spec: GroupSpec,
    pub(crate) law: Law,
    pub(crate) experiment: Experiment,
    pub(crate) design: Design,
    pub(crate) window: usize,
    /// The chance that the decoder drops this group's true order, on circuits that never fail.
    pub(crate) group_failure: f64,
    /// The share of the basis states of one run on which the circuit fails.
    pub(crate) circuit_failure: f64,
    /// One addition under one control.
    pub(crate) controlled_addition: Addition,
    /// One addition with a full window.
    pub(crate) addition: Addition,
    /// In one run.
    pub(crate) additions: usize,
    /// One run.
    pub(crate) cost: Cost,
    pub(crate) trace: Trace,
}

/// What one addition costs, and how often it fails.
#[derive(Clone)]
pub(crate) struct Addition {
    pub(crate) program: ProgramCost,
    pub(crate) trace: Trace,
    /// The share of states that meet a special case.
    pub(super) special_failure: f64,
}

impl Addition {
    fn new(model: &mut CostModel, degree: usize, window: usize) -> Self {
        let (program, trace) = (model.addition(degree, window), model.addition_trace(degree, window));
        Self { program, trace, special_failure: model.special_share(degree) }
    }

    /// The share of states on which it fails.
    pub(crate) fn failure(&self) -> f64 {
        self.special_failure + self.program.truncation_failure
    }
}

impl PlannedCircuit {
    fn new(model: &mut CostModel, GroupPlan { spec, experiment, window, .. }: GroupPlan, group_failure: f64) -> Self {
        let (phase_bits, addition) = (experiment.phase_bits(), Addition::new(model, spec.degree, window));
        let additions = model.additions(&phase_bits, window);
        Self {
            spec,
            law: model.law,
            experiment,
            design: model.design(),
            window,
            group_failure,
            circuit_failure: additions as f64 * addition.failure(),
            controlled_addition: Addition::new(model, spec.degree, 1),
            addition,
            additions,
            cost: model.run(spec.degree, &phase_bits, window),
            trace: model.run_trace(spec.degree, &phase_bits, window),
        }
    }

    /// The same circuit, with its look-ups undone in this way.
    pub(crate) fn with_uncompute(self, p: &Integer, uncompute: Uncompute) -> Self {
        if uncompute == self.design.uncompute {
            return self;
        }
        let plan = GroupPlan { spec: self.spec, experiment: self.experiment, window: self.window, model: 0 };
        Self::new(&mut CostModel::new(self.law, p, Design { uncompute, ..self.design }), plan, self.group_failure)
    }
}

/// The Jacobian's law and its twist's, if it has one.
pub(super) type Laws = (Law, Option<Law>);

/// One circuit for each group of a curve, J(F_p) first. Genus 0 has none.
pub(crate) fn circuits_of(curve: &SmoothCurve, options: &LogicalOptions) -> Result<Vec<PlannedCircuit>> {
    if curve.genus == 0 {
        return Ok(Vec::new());
    }
    circuits(curve.p.value(), curve.genus, (Law::of(curve, false)?, Law::of(curve, true).ok()), options)
}

pub(super) fn circuits(p: &Integer, genus: usize, laws: Laws, options: &LogicalOptions) -> Result<Vec<PlannedCircuit>> {
    let specs = match options.plan {
        Plan::Kedlaya => {
            (1..=18.max(2 * genus)).map(|degree| GroupSpec { kind: GroupKind::Jacobian, degree }).collect()
        }
        Plan::Typical | Plan::Worst => trace_groups(p, genus, laws.1.is_some()),
    };
    let planner = Planner { p, genus, laws, specs, options };
    let mut draft = match options.profile {
        Profile::Lean => planner.lean()?,
        Profile::Auto => match planner.lean() {
            Ok(lean) if p.significant_bits() >= ALWAYS_LEAN_BITS => lean,
            Ok(mut lean) => {
                let mut fast = planner.exact(Profile::Fast)?;
                if lean.toffoli() < fast.toffoli() { lean } else { fast }
            }
            Err(refusal) if refusal.kind() == ErrorKind::Limit => planner.exact(Profile::Fast)?,
            Err(other) => return Err(other),
        },
        exact => planner.exact(exact)?,
    };
    let group_failure = draft.decoder_failure / draft.groups.len() as f64;
    Ok(draft
        .groups
        .iter()
        .map(|&plan| PlannedCircuit::new(&mut draft.models[plan.model], plan, group_failure))
        .collect())
}

struct Planner<'a> {
    p: &'a Integer,
    genus: usize,
    laws: Laws,
    specs: Vec<GroupSpec>,
    options: &'a LogicalOptions,
}

#[derive(Clone, Copy)]
struct GroupPlan {
    spec: GroupSpec,
    experiment: Experiment,
    window: usize,
    /// Its place in `Draft::models`.
    model: usize,
}

/// The circuits of a count under one profile.
struct Draft {
    /// The Jacobian's, and the twist's if its law differs.
    models: Vec<CostModel>,
    groups: Vec<GroupPlan>,
    decoder_failure: f64,
}

impl Planner<'_> {
    fn draft(&self, design: Design, decoder_failure: f64) -> Result<Draft> {
        let Self { p, genus, laws: (law, twist_law), specs, options } = self;
        let model = |law: Law| match law.under(design.profile).filter(|_| p.is_odd() || design.profile != Profile::Lean)
        {
            Some(law) => Ok(CostModel::new(law, p, design)),
            None => Err(Error::limit(format!(
                "--profile lean cannot meet --failure at p = {p}, where special cases are most of the group; use \
                 --profile fast"
            ))),
        };
        let laws = std::iter::once(*law).chain(twist_law.filter(|twist| twist != law));
        let mut draft = Draft { models: laws.map(model).collect::<Result<_>>()?, groups: Vec::new(), decoder_failure };
        if design.profile == Profile::Lean {
            // At a toy prime one addition is already too many, and there is no lean arithmetic to cost.
            let one_addition = Exposure { special: draft.models[0].special_share(1), truncations: 0.0 };
            FailureSplit::choices(options.failure)[1].tolerance(one_addition, options.failure)?;
        }
        let effort = if options.plan == Plan::Worst { Effort::Worst } else { Effort::Typical };
        for (&spec, experiment) in specs.iter().zip(experiments(p, *genus, specs, decoder_failure, effort)) {
            options.settings.report_progress("counting gates", draft.groups.len() as f64 / specs.len() as f64);
            let model = if spec.kind == GroupKind::Twist { draft.models.len() - 1 } else { 0 };
            let order_bits = usual_order_bits(p, *genus, spec);
            let window = options.window.bits(&mut draft.models[model], spec, order_bits, &experiment.phase_bits())?;
            draft.groups.push(GroupPlan { spec, experiment, window, model });
        }
        Ok(draft)
    }

    fn exact(&self, profile: Profile) -> Result<Draft> {
        self.draft(profile.into(), self.options.failure)
    }

    /// Shares the failure chance evenly, unless the special cases alone would take most of the circuits' part.
    fn lean(&self) -> Result<Draft> {
        let design = Design { profile: Profile::Lean, uncompute: Uncompute::Measured, tolerance: TYPICAL_TOLERANCE };
        let [mut split, uneven] = FailureSplit::choices(self.options.failure);
        let mut draft = self.draft(design, split.decoder)?;
        if draft.exposure().special > split.circuits / 2.0 {
            (split, draft) = (uneven, self.draft(design, uneven.decoder)?);
        }
        let tolerance = split.tolerance(draft.exposure(), self.options.failure)?;
        draft.models.iter_mut().for_each(|model| model.set_tolerance(tolerance));
        Ok(draft)
    }
}

impl Draft {
    fn toffoli(&mut self) -> f64 {
        let of_group = |GroupPlan { spec, experiment, window, model }: &GroupPlan| {
            self.models[*model].run(spec.degree, &experiment.phase_bits(), *window).toffoli as f64
                * experiment.runs() as f64
        };
        self.groups.iter().map(of_group).sum()
    }

    fn exposure(&mut self) -> Exposure {
        let mut total = Exposure { special: 0.0, truncations: 0.0 };
        for GroupPlan { spec, experiment, window, model } in &self.groups {
            let model = &mut self.models[*model];
            let additions = (model.additions(&experiment.phase_bits(), *window).max(1) * experiment.runs()) as f64;
            total.special += additions * model.special_share(spec.degree);
            total.truncations += additions * model.truncations(spec.degree);
        }
        total
    }
}
