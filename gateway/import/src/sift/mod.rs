//! Finding what a sheet withdraws: by a word, by striking it through, or by hiding it.
//!
//! Each find is a question, and the advice only ever leaves it out.

mod headings;
mod rows;

use nrd_policy::Problem;

pub(crate) use self::rows::Uses;
use crate::survey::Survey;
use crate::{Doubt, Kind, Mark, Said};

impl Survey<'_> {
    fn leave_or_read(&self, problem: Problem, what: &str, leave: Said, sign: &str) -> Doubt {
        let offers = vec![
            self.offer("Leave it out", [leave]),
            self.offer("Read it all the same, and grant what it lists", [Said::Overlook(sign.to_owned())]),
        ];
        Doubt::asking(problem, format!("What should become of {what}?"), Kind::OneOf(offers))
    }

    pub(crate) fn keeps(&self, mark: Mark, sign: &str) -> bool {
        let is_kept = self.reading.was_said(&Said::Keep(mark))
            || self.reading.was_said(&Said::Overlook(sign.to_owned()));
        is_kept && !self.skips(mark)
    }

    fn skips(&self, mark: Mark) -> bool {
        self.reading.was_said(&Said::Skip(mark))
    }
}
