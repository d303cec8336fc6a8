//! The number of solutions modulo a prime power or any other number, or in a Galois ring.

use std::fmt;

use rug::Integer;
use serde::Serialize;

use super::modulus::Modulus;
use crate::algebra::enumerate::{Residues, count_zeros};
use crate::algebra::prime::Prime;
use crate::base::budget::Budget;
use crate::base::error::{Error, Result};
use crate::base::integer::log2;
use crate::base::settings::Settings;
use crate::base::text;
use crate::classical::{ClassicalCounter, Method};
use crate::curve::equation::Equation;
use crate::curve::{Extension, Polynomial};
use crate::lift::{self, Lifted};

/// How [`count`] and [`count_modulo`] work.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct CountOptions {
    /// How points over F_p are counted. [`Method::Brute`] replaces the whole recurrence by trying every tuple.
    pub method: Method,
    /// Makes the ring a Galois ring. `None` leaves it Z/p^k.
    pub extension: Option<Extension>,
    /// Threads and limits.
    pub settings: Settings,
}

/// A count, and how it was found. It displays as the number alone.
#[derive(Clone, Debug, Serialize)]
#[non_exhaustive]
pub struct CountReport {
    /// The number of solutions.
    #[serde(serialize_with = "text::decimal")]
    pub count: Integer,
    /// The prime, unless a modulus was given.
    pub p: Option<Prime>,
    /// The exponent, unless a modulus was given.
    pub k: Option<u64>,
    /// The degree n of the Galois ring GR(p^k, n). It is 1 for Z/p^k.
    pub degree: usize,
    /// The modulus of that ring, if one was named.
    pub extension: Option<String>,
    /// The modulus, if one was given.
    #[serde(serialize_with = "text::optional_decimal", skip_serializing_if = "Option::is_none")]
    pub modulus: Option<Integer>,
    /// The variables that solutions range over.
    pub variables: Vec<String>,
    /// The methods that counted points over F_p, in the order of first use.
    pub methods: Vec<String>,
    /// The size of the recurrence tree, at most 2^64 − 1. Repeated subtrees are counted but not walked.
    pub tree_nodes: u64,
    /// The time taken.
    pub seconds: f64,
}

impl fmt::Display for CountReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.count.fmt(f)
    }
}

impl CountReport {
    /// The count modulo 1.
    fn trivial(equation: &Equation) -> Self {
        Self {
            count: 1.into(),
            p: None,
            k: None,
            degree: equation.degree,
            extension: equation.extension(None),
            modulus: None,
            variables: equation.variables.clone(),
            methods: Vec::new(),
            tree_nodes: 0,
            seconds: 0.0,
        }
    }

    fn multiply(&mut self, factor: Lifted) {
        self.count *= factor.count;
        self.tree_nodes = self.tree_nodes.saturating_add(factor.tree_nodes);
        self.add_methods(&factor.methods);
    }

    pub(super) fn add_methods(&mut self, methods: &[impl AsRef<str>]) {
        for method in methods.iter().map(AsRef::as_ref) {
            if !self.methods.iter().any(|known| known == method) {
                self.methods.push(method.into());
            }
        }
    }
}

fn by_brute_force(equation: &Equation, ring: &Residues, budget: &Budget) -> Result<Lifted> {
    let variables = Vec::from_iter(0..equation.variables.len());
    let count = count_zeros(&equation.polynomial, &variables, ring, "use --method auto", budget)?;
    Ok(Lifted { count, tree_nodes: 0, methods: vec!["brute force"] })
}

/// Counts the solutions of `polynomial` = 0 modulo p^k, or in the Galois ring that the options name.
///
/// ```
/// use zetalift::{CountOptions, Polynomial, Prime, count};
///
/// let p = Prime::new(5)?;
/// let curve = Polynomial::parse("x^2 + 5y", &p)?;
/// assert_eq!(count(&curve, &p, 3, &CountOptions::default())?.count, 125);
/// # Ok::<(), zetalift::Error>(())
/// ```
pub fn count(polynomial: &Polynomial, p: &Prime, k: u64, options: &CountOptions) -> Result<CountReport> {
    let budget = &Budget::new(&options.settings);
    let equation = &admitted(polynomial, p, k, options.extension.as_ref(), options.method, budget)?;
    let mut report = CountReport { p: Some(p.clone()), k: Some(k), ..CountReport::trivial(equation) };
    if k > 0 {
        report.multiply(options.settings.in_pool(|| match options.method {
            Method::Brute => equation.solve(budget, |ground| {
                by_brute_force(equation, &Residues::galois(&ground.power(k), ground.ring), budget)
            }),
            method => lift::count(equation, k, &ClassicalCounter::new(method), budget),
        })?);
    }
    Ok(CountReport { seconds: budget.seconds_spent(), ..report })
}

/// Counts the solutions of `polynomial` = 0 modulo any number: the product of the counts modulo its prime powers.
///
/// ```
/// use zetalift::{CountOptions, Modulus, count_modulo};
///
/// // 1, 5, 7, 11, 13, 17, 19 and 23 all square to 1 mod 24.
/// let report = count_modulo(&"x^2 = 1".parse()?, &Modulus::new(24)?, &CountOptions::default())?;
/// assert_eq!(report.count, 8);
/// # Ok::<(), zetalift::Error>(())
/// ```
pub fn count_modulo(polynomial: &Polynomial, modulus: &Modulus, options: &CountOptions) -> Result<CountReport> {
    if options.extension.is_some() {
        return Err(Error::input("a Galois ring needs a prime; use -p and -k in place of --modulus"));
    }
    let budget = &Budget::new(&options.settings);
    let whole = &Equation::over_integers(polynomial, modulus.value())?;
    check_method(whole, options.method)?;
    lift::admit_count(whole.variables.len(), log2(modulus.value()), budget)?;
    let mut report = CountReport { modulus: Some(modulus.value().clone()), ..CountReport::trivial(whole) };
    options.settings.in_pool(|| {
        if options.method == Method::Brute {
            report.multiply(by_brute_force(whole, &Residues::integers(modulus.value()), budget)?);
            return Ok(());
        }
        // The largest prime goes first, as it is the likeliest to be refused.
        for (p, k) in modulus.factors(&options.settings)?.iter().rev() {
            let counter = ClassicalCounter::new(options.method);
            report.multiply(lift::count(&Equation::over_integers(polynomial, p)?, *k, &counter, budget)?);
        }
        Ok(())
    })?;
    Ok(CountReport { seconds: budget.seconds_spent(), ..report })
}

fn check_method(equation: &Equation, method: Method) -> Result<()> {
    if method == Method::Sqrt && equation.polynomial.variables().len() < 2 {
        return Err(Error::unsupported("--method sqrt is for curves in two variables; use --method auto"));
    }
    if method == Method::Sqrt && equation.degree > 1 {
        return Err(Error::unsupported("--method sqrt is for prime fields; use --method auto"));
    }
    Ok(())
}

/// The equation, after the checks that come before any work.
fn admitted<'a>(
    polynomial: &Polynomial,
    p: &'a Prime,
    k: u64,
    extension: Option<&Extension>,
    method: Method,
    budget: &Budget,
) -> Result<Equation<'a>> {
    let equation = Equation::new(polynomial, p, extension, budget)?;
    lift::admit_exponent(&equation, k, budget)?;
    check_method(&equation, method)?;
    Ok(equation)
}

/// The same, for a task that has no meaning without the recurrence.
pub(super) fn for_recurrence<'a>(
    polynomial: &Polynomial,
    p: &'a Prime,
    k: u64,
    extension: Option<&Extension>,
    method: Method,
    budget: &Budget,
) -> Result<Equation<'a>> {
    if method == Method::Brute {
        return Err(Error::unsupported("--method brute builds no tree; use --method auto"));
    }
    admitted(polynomial, p, k, extension, method, budget)
}
