//! The components that pages are made of. They follow the patterns of the NHS service manual.

mod confirm;
mod downloads;
mod field;
mod form;
mod frame;
mod known_facts;
mod list;
mod people;
mod pieces;
mod sites;
mod table;

pub(crate) use self::downloads::FORMATS;
pub(crate) use confirm::Confirmation;
pub(crate) use form::Form;
pub(crate) use frame::frame;
pub(crate) use known_facts::FACT_FIELDS;
pub(crate) use list::{Column, List, PER_PAGE, column};
pub(crate) use people::{issued_password, organisation_names, report_tabs, roles_sent, status_cell};
pub(crate) use pieces::{
    Tone, action_link, codes, download, facts, facts_to_change, grouped, letter, link, preformatted,
    shown_briefly, tabs, tag, warning,
};
pub(crate) use sites::{enrolment_cell, site_finder, site_options};
pub(crate) use table::{Cell, cells, table};
