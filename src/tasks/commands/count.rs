//! `count`.

use super::galois::Galois;
use super::input::{Curve, Problem, Ring, Zeros};
use super::ways::Power;
use crate::base::error::{Error, Result};
use crate::base::settings::Settings;
use crate::classical::Method;
use crate::curve::syntax::parse_powers;
use crate::tasks::form::{Nested, choice, form, number, switch};
use crate::tasks::report::{Report, Task};
use crate::{CountOptions, Modulus};

pub(super) const ABOUT: &str = r#"Count the solutions modulo p^k or any number, or in a finite field or Galois ring
zetalift count "y^2 = x^3" -p 5 -k 40
zetalift count "y^2 = x^5 + 3x + 1" -p "nextprime(2^32)" --json
zetalift count "y^16 + y = x^17" -q 256
zetalift count "x^2 + y^2 = 1" --modulus 1000"#;

form! {
    pub(super) struct Count {
        curve: Curve = Nested,
        power: Power = Nested,
        galois: Galois = Nested,
        /// Count modulo M, in place of p^k. Written as a product, such as 2^64*101^3, it is quicker to factor
        modulus: Option<Modulus> = number("M", modulus).excludes(&["p", "k", "curve"]),
        /// Count projective points over the field: of POLY if it is homogeneous in three or more variables, else of its closure
        projective: bool = switch(),
        /// brute tries every tuple; linear, sqrt and sea choose how points over F_p are counted
        method: Method = choice::<Method>("METHOD", &["auto", "brute", "linear", "sqrt", "sea"]).default("auto"),
    }
}

fn modulus(text: &str) -> Result<Modulus> {
    Modulus::from_powers(parse_powers(text)?)
}

impl Task for Count {
    fn run(&self, settings: &Settings) -> Result<Report> {
        let options = |extension| CountOptions { method: self.method, extension, settings: settings.clone() };
        let zeros = if self.projective { Zeros::Projective } else { Zeros::Affine };
        match self.curve.read_modulo(&self.power, &self.galois, self.modulus.as_ref(), zeros, settings)? {
            Ring::PrimePower(Problem { polynomial, p, k: 1 }, extension) if self.projective => {
                crate::count_projective(&polynomial, &p, &options(extension))
            }
            _ if self.projective => {
                Err(Error::input("--projective counts over a field; give a prime with -p, and no -k"))
            }
            Ring::PrimePower(Problem { polynomial, p, k }, extension) => {
                crate::count(&polynomial, &p, k, &options(extension))
            }
            Ring::Composite(polynomial, modulus) => crate::count_modulo(&polynomial, &modulus, &options(None)),
        }
        .map(Report::of)
    }
}
