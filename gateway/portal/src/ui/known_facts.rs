//! The known facts of an invitation, which the operator sets and the invited person must give.

use maud::{Markup, html};

use super::Form;

/// Each fact's two fields: what it is called, and what it is.
pub(crate) const FACT_FIELDS: [[&str; 2]; 3] =
    [["fact_name_1", "fact_1"], ["fact_name_2", "fact_2"], ["fact_name_3", "fact_3"]];

impl Form<'_> {
    pub(crate) fn known_facts(self) -> Markup {
        html! {
            p { "They must give these known facts to register. At least one should be known only to you and to them." }
            @for (number, [name, fact]) in (1..).zip(FACT_FIELDS) {
                @let (suggested, optional) = if number == 1 { ("Registration number", "") } else { ("", " (optional)") };
                div.grid {
                    (self.text(name, &format!("What fact {number} is called")).value(suggested))
                    (self.text(fact, &format!("Fact {number}{optional}")))
                }
            }
        }
    }
}
