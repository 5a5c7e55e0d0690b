//! Every page and action, and who may use it. No page uses another's code: what they share is in `ui`,
//! `calls` and `drafting`.

mod accounts;
mod audit;
mod certificate;
mod control_forms;
mod home;
mod organisations;
mod own;
mod packs;
mod policy;
mod provision;
mod refusal_times;
mod refusals;
mod registration;
mod reports;
mod review;
mod sdk;
mod settings;
mod sign_in;
mod sites;

use std::pin::Pin;

use nrd_registry::Error;

use self::audit::{asking, record, results, verify};
use self::organisations::{arrangements, binding, details, invitations, requests};
use self::policy::{change, draft, files, import, matrix, overtaken, rulings, trial, versions};
use self::sites::{credentials, logins};
use crate::access::*;
use crate::reply::{Answer, Reply};
use crate::standing::Standing;
use crate::visit::Visit;
use crate::{drafting, serving};

type Handler<T> = for<'v> fn(&'v Visit) -> Pin<Box<dyn Future<Output = Result<T, Error>> + 'v>>;

pub struct Page {
    pub is_post: bool,
    /// `{}` stands for any one segment.
    pub path: &'static str,
    pub(crate) who: Who,
    pub(crate) handler: Handler<Reply>,
    /// Shows the form again, after it has been refused.
    pub(crate) again: Handler<Reply>,
    /// For a form that changes something that is already there: how that thing stands now.
    pub(crate) edits: Option<Handler<Standing>>,
}

/// A line is a method, a path, who may, and the handler. After `|` is `again`, and after a comma `edits`.
macro_rules! pages {
    ($($method:ident $path:literal $who:ident $handler:path $(| $again:path)? $(, edits $standing:path)?;)+) => {
        pub const PAGES: &[Page] = &[$(Page {
            is_post: pages!(@is_post $method),
            path: $path,
            who: $who,
            handler: |visit| Box::pin($handler(visit)),
            again: |visit| Box::pin(pages!(@last $handler $(, $again)?)(visit)),
            edits: pages!(@edits $($standing)?),
        },)+];
    };
    (@is_post GET) => { false };
    (@is_post POST) => { true };
    (@last $only:path) => { $only };
    (@last $first:path, $last:path) => { $last };
    (@edits) => { None };
    (@edits $standing:path) => { Some(|visit| Box::pin($standing(visit))) };
}

pages! {
    GET  "/"                            ANYONE       start;
    GET  "/done/{}"                     ANYONE       serving::show_result;
    GET  "/sign-in"                     ANYONE       start;
    POST "/sign-in"                     ANYONE       sign_in::check_password | sign_in::form;
    GET  "/code"                        ANYONE       sign_in::code_form;
    POST "/code"                        ANYONE       sign_in::check_code | sign_in::code_form;
    GET  "/forgotten"                   ANYONE       sign_in::forgotten_form;
    POST "/forgotten"                   ANYONE       sign_in::begin_recovery | sign_in::forgotten_form;
    GET  "/request-account"             ANYONE       control_forms::blank;
    POST "/request-account"             ANYONE       control_forms::send | control_forms::blank;
    GET  "/request-invitation"          ANYONE       registration::request_form;
    POST "/request-invitation"          ANYONE       registration::request | registration::request_form;
    GET  "/register/{}"                 ANYONE       registration::form | registration::lapsed;
    POST "/register/{}"                 ANYONE       registration::register | registration::form_or_lapsed;
    GET  "/certificate"                 ANYONE       certificate::form;
    POST "/certificate"                 ANYONE       certificate::download | certificate::form;
    GET  "/site-password"               ANYONE       certificate::password_form;
    POST "/site-password"               ANYONE       certificate::change_password | certificate::password_form;

    POST "/sign-out"                    SIGNED_IN    sign_in::sign_out | sign_in::form;
    GET  "/me"                          SIGNED_IN    own::details;
    POST "/me"                          SIGNED_IN    own::change_details | own::details, edits own::standing;
    GET  "/me/password"                 SIGNED_IN    own::password_form;
    POST "/me/password"                 SIGNED_IN    own::change_password | own::password_form;
    GET  "/me/question"                 SIGNED_IN    own::question_form;
    POST "/me/question"                 SIGNED_IN    own::change_question | own::question_form;
    POST "/me/notice"                   SIGNED_IN    own::dismiss_notice | own::details;
    GET  "/me/roles"                    SUPER_USER   own::roles_form;
    POST "/me/roles"                    SUPER_USER   own::choose_roles | own::roles_form, edits own::standing;

    GET  "/accounts"                    MANAGER      accounts::list;
    GET  "/accounts/new/{}"             MANAGER      accounts::blank;
    POST "/accounts/new/{}"             MANAGER      accounts::create | accounts::blank;
    GET  "/accounts/forms"              MANAGER      control_forms::list;
    POST "/accounts/forms/discard"      MANAGER      control_forms::discard_set_aside | control_forms::list;
    GET  "/accounts/forms/{}"           MANAGER      control_forms::show;
    POST "/accounts/forms/{}"           MANAGER      control_forms::rule | control_forms::show,
                                                     edits control_forms::standing;
    GET  "/accounts/{}"                 MANAGER      accounts::show;
    POST "/accounts/{}/details"         MANAGER      accounts::amend | accounts::show, edits accounts::standing;
    GET  "/accounts/{}/password"        MANAGER      accounts::password_form;
    POST "/accounts/{}/password"        MANAGER      accounts::reset_password | accounts::password_form,
                                                     edits accounts::standing;
    POST "/accounts/{}/question"        MANAGER      accounts::reset_question | accounts::password_form,
                                                     edits accounts::standing;
    GET  "/accounts/{}/status"          MANAGER      accounts::status_form;
    POST "/accounts/{}/status"          MANAGER      accounts::set_status | accounts::status_form,
                                                     edits accounts::standing;

    GET  "/reports"                     SIGNED_IN    reports::access;
    GET  "/reports/log"                 MANAGER      reports::log;
    GET  "/reports/log/{}"              MANAGER      reports::upload;
    GET  "/reports/review"              MANAGER      review::form;
    POST "/reports/review"              MANAGER      review::sign_off | review::form, edits review::standing;
    GET  "/reports/reviews/{}"          MANAGER      review::past;

    GET  "/organisations"               IMPLEMENTER  organisations::list;
    GET  "/organisations/new"           IMPLEMENTER  details::blank;
    POST "/organisations"               IMPLEMENTER  details::create | details::blank;
    GET  "/organisations/invitations"   IMPLEMENTER  invitations::list;
    GET  "/organisations/requests"      IMPLEMENTER  requests::list;
    POST "/organisations/requests/discard"  IMPLEMENTER  requests::discard_set_aside | requests::list;
    POST "/organisations/requests/{}"   IMPLEMENTER  requests::close | requests::list, edits requests::standing;
    GET  "/organisations/provision"     IMPLEMENTER  provision::form;
    POST "/organisations/provision"     IMPLEMENTER  provision::upload | provision::form;
    GET  "/organisations/own"           ORGANISER    organisations::own;
    GET  "/organisations/{}"            INSIDER      organisations::show;
    GET  "/organisations/{}/details"    IMPLEMENTER  details::form;
    POST "/organisations/{}/details"    IMPLEMENTER  details::correct | details::form, edits details::standing;
    GET  "/organisations/{}/site"       IMPLEMENTER  binding::form;
    POST "/organisations/{}/site"       IMPLEMENTER  binding::bind | binding::form;
    POST "/organisations/{}/release"    IMPLEMENTER  binding::release | organisations::show, edits binding::standing;
    GET  "/organisations/{}/invitation" IMPLEMENTER  invitations::form;
    POST "/organisations/{}/invitation" IMPLEMENTER  invitations::send | invitations::form, edits invitations::standing;
    POST "/organisations/{}/invitation/withdraw"  IMPLEMENTER  invitations::withdraw | invitations::form,
                                                     edits invitations::standing;
    GET  "/organisations/{}/nda"        IMPLEMENTER  arrangements::nda_form;
    POST "/organisations/{}/nda"        IMPLEMENTER  arrangements::record_nda | arrangements::nda_form,
                                                     edits arrangements::standing;
    GET  "/organisations/{}/supplier"   SPEAKER      arrangements::supplier_form;
    POST "/organisations/{}/supplier"   SPEAKER      arrangements::set_supplier | arrangements::supplier_form,
                                                     edits arrangements::standing;
    GET  "/organisations/{}/super-user" SPEAKER      arrangements::successor_form;
    POST "/organisations/{}/super-user" SPEAKER      arrangements::hand_on | arrangements::successor_form,
                                                     edits arrangements::standing;

    GET  "/sites"                       KEY_HOLDER   sites::list;
    GET  "/sites/{}"                    KEY_HOLDER   sites::show;
    POST "/sites/{}/credentials"        KEY_HOLDER   credentials::issue | sites::show;
    POST "/sites/{}/credentials/{}/rotate"       KEY_HOLDER  credentials::rotate | sites::show,
                                                     edits credentials::standing;
    POST "/sites/{}/credentials/{}/end-overlap"  KEY_HOLDER  credentials::end_overlap | sites::show,
                                                     edits credentials::standing;
    POST "/sites/{}/credentials/{}/revoke"       KEY_HOLDER  credentials::revoke | sites::show,
                                                     edits credentials::standing;
    GET  "/sites/{}/login"              KEY_HOLDER   logins::form;
    POST "/sites/{}/login"              KEY_HOLDER   logins::issue | logins::form, edits logins::standing;
    GET  "/sites/{}/tan"                KEY_HOLDER   logins::tan_form;
    POST "/sites/{}/tan"                KEY_HOLDER   logins::issue_tan | logins::tan_form, edits logins::standing;
    POST "/sites/{}/certificates/{}/revoke"      KEY_HOLDER  logins::revoke_certificate | sites::show,
                                                     edits logins::standing;
    GET  "/sdk"                         DEVELOPER    sdk::form;
    POST "/sdk"                         DEVELOPER    sdk::download | sdk::form;
    GET  "/packs"                       VALIDATOR    packs::form;
    POST "/packs"                       VALIDATOR    packs::send | packs::form;

    GET  "/policy"                      OVERSEER     matrix::show;
    GET  "/policy/change"               POLICY_ADMIN change::form;
    POST "/policy/change"               POLICY_ADMIN change::make | change::form, edits change::standing;
    GET  "/policy/import"               POLICY_ADMIN import::form;
    POST "/policy/import"               POLICY_ADMIN import::upload | import::form;
    GET  "/policy/import/{}"            POLICY_ADMIN import::step;
    POST "/policy/import/{}"            POLICY_ADMIN import::answer | import::step;
    POST "/policy/import/{}/draft"      POLICY_ADMIN import::make_draft | import::step, edits import::standing;
    GET  "/policy/versions"             OVERSEER     versions::list;
    POST "/policy/versions"             POLICY_ADMIN versions::propose | versions::list;
    POST "/policy/roll-back"            POLICY_ADMIN versions::roll_back | versions::list, edits versions::standing;
    GET  "/policy/versions/{}"          OVERSEER     draft::show;
    GET  "/policy/versions/{}/rows"     OVERSEER     draft::rows;
    GET  "/policy/versions/{}/download" OVERSEER     versions::download;
    POST "/policy/versions/{}/copy"     POLICY_ADMIN versions::copy | draft::show;
    GET  "/policy/versions/{}/files/{}" OVERSEER     files::show;
    POST "/policy/versions/{}/files/{}" POLICY_ADMIN files::edit | files::show, edits drafting::standing;
    GET  "/policy/versions/{}/upload"   POLICY_ADMIN files::upload_form;
    POST "/policy/versions/{}/upload"   POLICY_ADMIN files::upload | files::upload_form, edits drafting::standing;
    POST "/policy/versions/{}/expectations/{}"   POLICY_ADMIN  draft::settle | draft::show, edits drafting::standing;
    GET  "/policy/versions/{}/replay"   POLICY_ADMIN trial::replay;
    GET  "/policy/versions/{}/shadow"   POLICY_ADMIN trial::shadow_results;
    POST "/policy/versions/{}/shadow/{}"         POLICY_ADMIN  trial::switch_shadow | draft::show,
                                                     edits trial::standing;
    POST "/policy/versions/{}/approve"  POLICY_ADMIN rulings::approve | draft::show, edits drafting::standing;
    GET  "/policy/versions/{}/send-back"         POLICY_ADMIN  rulings::send_back_form;
    POST "/policy/versions/{}/send-back"         POLICY_ADMIN  rulings::send_back | rulings::send_back_form,
                                                     edits drafting::standing;
    POST "/policy/versions/{}/reply"    POLICY_ADMIN rulings::reply | draft::show, edits drafting::standing;
    POST "/policy/versions/{}/catch-up" POLICY_ADMIN overtaken::catch_up | draft::show, edits drafting::standing;
    POST "/policy/versions/{}/activate" POLICY_ADMIN rulings::activate | draft::show, edits drafting::standing;
    POST "/policy/versions/{}/discard"  POLICY_ADMIN rulings::discard | draft::show, edits drafting::standing;

    GET  "/refusals"                    HELPER       refusals::list;
    GET  "/refusals/{}"                 HELPER       refusals::one;
    GET  "/why"                         EXPLAINER    refusals::by_request_id;
    GET  "/audit"                       AUDITOR      asking::form;
    POST "/audit"                       AUDITOR      asking::search | asking::form;
    GET  "/audit/patient"               AUDITOR      asking::patient_form;
    POST "/audit/patient"               AUDITOR      asking::search_for_patient | asking::patient_form;
    GET  "/audit/searches/{}"           AUDITOR      results::show;
    GET  "/audit/calls/{}"              AUDITOR      record::show;
    POST "/audit/verify"                AUDITOR      verify::begin | asking::form;
    GET  "/audit/verify/{}"             AUDITOR      verify::show;
    GET  "/settings"                    IMPLEMENTER  settings::show;
}

impl Page {
    /// Whether it changes something that is already there, and so is refused from a stale page.
    pub fn is_edit(&self) -> bool {
        self.edits.is_some()
    }

    /// Files, or a field for each of many people.
    pub(crate) fn takes_much(&self) -> bool {
        matches!(self.who, Who::Operator(_)) || self.path == "/reports/review"
    }
}

/// The first page whose path fits, and the segments that stand for its `{}`.
pub(crate) fn find(is_post: bool, path: &str) -> Option<(&'static Page, Vec<String>)> {
    let is_plain = |segment: &str| {
        !segment.is_empty()
            && segment.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_.".contains(&byte))
    };
    PAGES
        .iter()
        .filter(|page| page.is_post == is_post && page.path.split('/').count() == path.split('/').count())
        .find_map(|page| {
            let mut parameters = Vec::new();
            for (wanted, segment) in page.path.split('/').zip(path.split('/')) {
                match wanted {
                    "{}" if is_plain(segment) => parameters.push(segment.to_owned()),
                    "{}" => return None,
                    _ if wanted != segment => return None,
                    _ => {}
                }
            }
            Some((page, parameters))
        })
}

async fn start(visit: &Visit) -> Answer {
    if visit.me().is_ok() { home::show(visit).await } else { sign_in::form(visit).await }
}
