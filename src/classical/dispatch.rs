//! Picks the cheapest method for a curve, refuses what would pass a limit, and runs the rest.

use rug::Integer;

use super::context::Context;
use super::field_method::FieldMethod;
use super::method::Method;
use super::product::Schedule;
use super::{elliptic, tabulate, trace};
use crate::algebra::field::{Field, PrimeField, WordField};
use crate::algebra::poly::{Poly, PolyRing};
use crate::algebra::transform::modulus::MODULUS_BITS;
use crate::base::error::{Error, Result};
use crate::base::isa::Isa;
use crate::base::settings::{Prediction, Settings};
use crate::curve::counter::Counted;
use crate::curve::simplify::{Piece, as_product, simplify};

/// Up to here Mestre's theorem may fail, and tabulation is quicker than any formula.
const SMALL_PRIME: usize = 256;

/// Counts the (x, y) in F_p² with g(x) + h(y) = 0. Coefficients run from x^0 up and need not be reduced.
pub(crate) fn field_count(
    g: &[Integer],
    h: &[Integer],
    p: &Integer,
    method: Method,
    settings: &Settings,
) -> Result<Counted> {
    Isa::check_environment()?;
    let context = Context::new(settings);
    Plan::new(g, h, p, method, &context)?.run(&context)
}

/// What [`field_count`] would spend and the method it would use, whatever the limits and the size of p.
pub(crate) fn predict(
    g: &[Integer],
    h: &[Integer],
    p: &Integer,
    method: Method,
    settings: &Settings,
) -> Result<(Prediction, FieldMethod)> {
    let plan = Plan::new(g, h, p, method, &Context { memory: f64::INFINITY, ..Context::new(settings) })?;
    Ok((plan.prediction(), plan.method()))
}

/// A count is a known number plus the counts of its jobs.
pub(super) struct Plan {
    p: Integer,
    known: Integer,
    jobs: Vec<Job>,
    method: Method,
}

struct Job {
    piece: Piece,
    algorithm: Algorithm,
    prediction: Prediction,
}

enum Algorithm {
    /// The piece does not depend on y.
    Roots,
    Tabulation,
    Elliptic(elliptic::Route),
    Product(Schedule),
}

impl Plan {
    pub(super) fn new(g: &[Integer], h: &[Integer], p: &Integer, method: Method, context: &Context) -> Result<Self> {
        let planner = Planner { p, method, context };
        match WordField::new(p) {
            Some(field) => planner.plan(&PolyRing::cancellable(&field, context.settings), g, h),
            None => planner.plan(&PolyRing::cancellable(&PrimeField::new(p), context.settings), g, h),
        }
    }

    pub(super) fn prediction(&self) -> Prediction {
        let predictions = || self.jobs.iter().map(|job| job.prediction);
        Prediction {
            seconds: predictions().fold(0.0, |sum, prediction| sum + prediction.seconds),
            bytes: predictions().fold(0.0, |most, prediction| prediction.bytes.max(most)),
        }
    }

    fn longest_job(&self) -> Option<&Job> {
        self.jobs.iter().max_by(|a, b| a.prediction.seconds.total_cmp(&b.prediction.seconds))
    }

    /// The method that takes the most time.
    pub(super) fn method(&self) -> FieldMethod {
        self.longest_job().map_or(FieldMethod::ClosedForm, Job::method)
    }

    pub(super) fn run(&self, context: &Context) -> Result<Counted> {
        let total = self.prediction();
        if !context.settings.allows(total) {
            context.settings.admit(&format!("the count over F_p ({})", self.method()), total, &self.way_out())?;
        }
        let (mut count, mut done) = (self.known.clone(), 0.0);
        for job in &self.jobs {
            let share = job.prediction.seconds / total.seconds;
            count += job.run(&self.p, &context.step(done, done + share))?;
            done += share;
        }
        Ok(Counted::new(count, self.method().name()))
    }

    fn way_out(&self) -> String {
        let is_product = |job: &Job| matches!(job.algorithm, Algorithm::Product(_));
        if self.method == Method::Auto && self.p.significant_bits() > MODULUS_BITS && self.jobs.iter().any(is_product) {
            return format!("use a prime below 2^{MODULUS_BITS}, or `estimate` for the cost of a quantum count");
        }
        let hint = if self.method == Method::Auto { "" } else { "try --method auto, or " };
        format!("{hint}use a smaller prime")
    }
}

struct Planner<'a> {
    p: &'a Integer,
    method: Method,
    context: &'a Context<'a>,
}

impl Planner<'_> {
    fn plan<F: Field>(&self, ring: &PolyRing<F>, g: &[Integer], h: &[Integer]) -> Result<Plan> {
        let mut sides = [ring.integers(g), ring.integers(h)];
        sides.sort_by_key(Vec::len);
        let [h, g] = sides;
        let whole = || Piece::general(&ring.field, &g, &h);
        // A side of degree below 2 leaves no choice of method.
        if h.len() == 2 {
            return Ok(self.with(self.p.clone(), Vec::new()));
        } else if h.len() < 2 {
            return Ok(self.with(Integer::new(), vec![Job::roots(whole(), self.p)]));
        }
        match self.method {
            Method::Auto | Method::Sea => Ok(self.cheapest(ring, &g, &h)),
            Method::Sqrt => self.products(ring, &g, &h),
            Method::Linear | Method::Brute => Ok(self.with(Integer::new(), vec![self.tabulation(whole())])),
        }
    }

    fn with(&self, known: Integer, jobs: Vec<Job>) -> Plan {
        Plan { p: self.p.clone(), known, jobs, method: self.method }
    }

    fn cheapest<F: Field>(&self, ring: &PolyRing<F>, g: &Poly<F>, h: &Poly<F>) -> Plan {
        let plain = self.with(Integer::new(), vec![self.tabulation(Piece::general(&ring.field, g, h))]);
        // A tabulation this short gains nothing from the time that it takes to look for a better way.
        let degree = (g.len() - 1) as f64;
        let quick = 12e-6 + 2.4e-6 * degree * degree.min(8.0);
        if *self.p <= g.len().max(SMALL_PRIME) || (plain.prediction().seconds < quick && self.method == Method::Auto) {
            return plain;
        }
        let simplified = simplify(ring, g.clone(), h.clone());
        let is_forced = |job: &Job| self.method == Method::Sea && job.method() == FieldMethod::Sea;
        let cheapest = |piece: Piece| {
            let tabulation = self.tabulation(piece.clone());
            let fast = self.elliptic(&piece).or_else(|| self.product(piece));
            fast.filter(|job| is_forced(job) || job.prediction.seconds <= tabulation.prediction.seconds)
                .unwrap_or(tabulation)
        };
        let plan = self.with(simplified.known, simplified.pieces.into_iter().map(cheapest).collect());
        if plan.jobs.iter().any(is_forced) || plan.prediction().seconds <= plain.prediction().seconds {
            plan
        } else {
            plain
        }
    }

    /// The products on a simpler model if it needs them, and otherwise on the curve as it is.
    fn products<F: Field>(&self, ring: &PolyRing<F>, g: &Poly<F>, h: &Poly<F>) -> Result<Plan> {
        if *self.p > g.len().max(9) {
            let simplified = simplify(ring, g.clone(), h.clone());
            let jobs: Option<Vec<_>> = simplified.pieces.into_iter().map(|piece| self.product(piece)).collect();
            if let Some(jobs) = jobs.filter(|jobs| !jobs.is_empty()) {
                return Ok(self.with(simplified.known, jobs));
            } else if let Some(job) = self.product(as_product(ring, g.clone(), h.clone())) {
                return Ok(self.with(Integer::new(), vec![job]));
            }
        }
        let (m, n) = (g.len() - 1, h.len() - 1);
        Err(Error::unsupported(format!(
            "--method sqrt finds the count modulo p, and p = {} is too small for that to settle it \
             (with degrees {m} and {n}, any p above {} will do); use --method auto or linear",
            self.p,
            trace::least_prime_for_lift(m, n)
        )))
    }

    fn tabulation(&self, piece: Piece) -> Job {
        let powers = |side: Vec<Integer>| (0..side.len()).filter(|&power| side[power] != 0).collect::<Vec<_>>();
        let [g, h] = piece.sides(self.p).map(powers);
        Job {
            piece,
            algorithm: Algorithm::Tabulation,
            prediction: tabulate::predict(&g, &h, self.p.to_f64(), self.context),
        }
    }

    fn elliptic(&self, piece: &Piece) -> Option<Job> {
        let Piece::Elliptic { a, b } = piece else { return None };
        let (route, prediction) = match self.method {
            Method::Sea => elliptic::sea_route(self.p, self.context),
            _ => elliptic::route(a, b, self.p, self.context),
        };
        Some(Job { piece: piece.clone(), algorithm: Algorithm::Elliptic(route), prediction })
    }

    fn product(&self, piece: Piece) -> Option<Job> {
        let schedule = match &piece {
            Piece::Superelliptic { n, g } if trace::lift_is_unique(g.len() - 1, *n, self.p) => {
                trace::superelliptic_schedule(g.len() - 1, *n, self.p, self.context)
            }
            Piece::General { g, h } if trace::lift_is_unique(g.len() - 1, h.len() - 1, self.p) => {
                trace::general_schedule(g.len() - 1, h.len() - 1, self.p, self.context)
            }
            _ => return None,
        };
        Some(Job { piece, prediction: schedule.prediction, algorithm: Algorithm::Product(schedule) })
    }
}

impl Job {
    fn roots(piece: Piece, p: &Integer) -> Self {
        let (length, bits) = (piece.sides(p)[0].len() as f64 + 1.0, f64::from(p.significant_bits()));
        let seconds = 4e-9 * bits * bits.max(64.0) * length * length.log2();
        Self { piece, algorithm: Algorithm::Roots, prediction: Prediction { seconds, bytes: 4.0 * length * bits } }
    }

    fn method(&self) -> FieldMethod {
        match (&self.algorithm, &self.piece) {
            (Algorithm::Roots, _) => FieldMethod::ClosedForm,
            (Algorithm::Tabulation, _) => FieldMethod::Tabulation,
            (Algorithm::Elliptic(elliptic::Route::Cornacchia { .. }), _) => FieldMethod::Cornacchia,
            (Algorithm::Elliptic(elliptic::Route::Search { .. }), _) => FieldMethod::BabyStepGiantStep,
            (Algorithm::Elliptic(elliptic::Route::Sea { .. }), _) => FieldMethod::Sea,
            (Algorithm::Product(_), Piece::Superelliptic { .. }) => FieldMethod::SuperellipticProduct,
            (Algorithm::Product(_), _) => FieldMethod::BlockProduct,
        }
    }

    fn run(&self, p: &Integer, context: &Context) -> Result<Integer> {
        let [g, h] = self.piece.sides(p);
        let words = |side: &[Integer]| side.iter().map(Integer::to_u64_wrapping).collect::<Vec<_>>();
        let word_ring = |bits: u32| {
            let field = WordField::new(p).filter(|_| p.significant_bits() <= bits);
            let refusal =
                || format!("the count over F_p ({}) needs p below 2^{bits}; use a smaller prime", self.method());
            field.map(|field| PolyRing::new(&field)).ok_or_else(|| Error::unsupported(refusal()))
        };
        match (&self.algorithm, &self.piece) {
            (Algorithm::Roots, _) => {
                let ring = PolyRing::cancellable(&PrimeField::new(p), context.settings);
                let sum = ring.add(&g, &h);
                Ok(if sum.is_empty() { p.clone() } else { ring.count_roots(&sum).into() } * p)
            }
            (Algorithm::Elliptic(route), Piece::Elliptic { a, b }) => {
                context.in_pool(route.workers(), || elliptic::count(a, b, p, *route, context))
            }
            (Algorithm::Product(schedule), piece) => {
                let (ring, g) = (word_ring(MODULUS_BITS)?, words(&g));
                context.in_pool(schedule.workers, || match piece {
                    Piece::Superelliptic { n, .. } => Ok(trace::superelliptic(&ring, &g, *n, schedule, context)),
                    _ => Ok(trace::general(&ring, &g, &words(&h), schedule, context)),
                })
            }
            _ => {
                let p = word_ring(tabulate::PRIME_BITS)?.field.modulus();
                Ok(tabulate::count(&words(&g), &words(&h), p, context)?.into())
            }
        }
    }
}
