//! Every page and action, and who may use it.

mod accounts;
mod audit;
mod certificate;
mod control_forms;
mod drafts;
mod organisations;
mod overview;
pub(crate) mod own;
mod packs;
mod policy;
mod provision;
mod registration;
mod reports;
mod sdk;
mod settings;
mod sign_in;
mod sites;

use std::pin::Pin;

use nrd_registry::Role::{
    Administrator, Auditor, CredentialsManager, Developer, Implementer, PolicyAdmin, SuperUser,
    ValidationUser,
};
use nrd_registry::{Account, Role};

use crate::visit::{Answer, Visit};

type Handler = for<'v> fn(&'v Visit) -> Pin<Box<dyn Future<Output = Answer> + 'v>>;

pub struct Page {
    pub is_post: bool,
    /// `{}` stands for any one segment.
    pub path: &'static str,
    pub(crate) who: Who,
    pub(crate) handler: Handler,
    /// Shows the form again, after the handler has found fault with it.
    pub(crate) again: Handler,
}

#[derive(Clone, Copy)]
pub(crate) enum Who {
    Anyone,
    SignedIn,
    Holder(&'static [Role]),
    /// A holder whose account is the operator's, and not an organisation's.
    Operator(&'static [Role]),
}

const ANYONE: Who = Who::Anyone;
const SIGNED_IN: Who = Who::SignedIn;
const IMPLEMENTER: Who = Who::Operator(&[Implementer]);
const POLICY_ADMIN: Who = Who::Operator(&[PolicyAdmin]);
const OVERSEER: Who = Who::Operator(&[Implementer, PolicyAdmin, Auditor]);
const MANAGER: Who = Who::Holder(&[Implementer, Administrator]);
const SPEAKER: Who = Who::Holder(&[Implementer, SuperUser]);
const INSIDER: Who = Who::Holder(&[Implementer, SuperUser, Administrator]);
const ORGANISER: Who = Who::Holder(&[SuperUser, Administrator]);
const SUPER_USER: Who = Who::Holder(&[SuperUser]);
const KEY_HOLDER: Who = Who::Holder(&[Implementer, CredentialsManager]);
const AUDITOR: Who = Who::Holder(&[Auditor]);
const EXPLAINER: Who = Who::Holder(&[Implementer, PolicyAdmin, Auditor]);
const DEVELOPER: Who = Who::Holder(&[Developer]);
const VALIDATOR: Who = Who::Holder(&[ValidationUser]);

macro_rules! pages {
    ($($method:ident $path:literal $who:ident $handler:path $(| $again:path)?;)+) => {
        pub const PAGES: &[Page] = &[$(Page {
            is_post: pages!(@is_post $method),
            path: $path,
            who: $who,
            handler: |visit| Box::pin($handler(visit)),
            again: |visit| Box::pin(pages!(@last $handler $(, $again)?)(visit)),
        },)+];
    };
    (@is_post GET) => { false };
    (@is_post POST) => { true };
    (@last $only:path) => { $only };
    (@last $first:path, $last:path) => { $last };
}

pages! {
    GET  "/"                                    ANYONE       sign_in::start;
    POST "/sign-in"                             ANYONE       sign_in::check_password | sign_in::form;
    GET  "/sign-in"                             ANYONE       sign_in::start;
    GET  "/code"                                ANYONE       sign_in::code_form;
    POST "/code"                                ANYONE       sign_in::check_code | sign_in::code_form;
    GET  "/forgotten"                           ANYONE       sign_in::forgotten_form;
    POST "/forgotten"                           ANYONE       sign_in::begin_recovery | sign_in::forgotten_form;
    GET  "/request-account"                     ANYONE       control_forms::blank;
    POST "/request-account"                     ANYONE       control_forms::send | control_forms::blank;
    GET  "/request-invitation"                  ANYONE       registration::request_form;
    POST "/request-invitation"                  ANYONE       registration::request | registration::request_form;
    GET  "/register/{}"                         ANYONE       registration::form | registration::lapsed;
    POST "/register/{}"                         ANYONE       registration::register | registration::form_or_lapsed;
    GET  "/certificate"                         ANYONE       certificate::form;
    POST "/certificate"                         ANYONE       certificate::download | certificate::form;
    GET  "/site-password"                       ANYONE       certificate::password_form;
    POST "/site-password"                       ANYONE       certificate::change_password | certificate::password_form;

    POST "/sign-out"                            SIGNED_IN    sign_in::sign_out | sign_in::form;
    GET  "/me"                                  SIGNED_IN    own::details;
    POST "/me"                                  SIGNED_IN    own::change_details | own::details;
    GET  "/me/password"                         SIGNED_IN    own::password_form;
    POST "/me/password"                         SIGNED_IN    own::change_password | own::password_form;
    GET  "/me/question"                         SIGNED_IN    own::question_form;
    POST "/me/question"                         SIGNED_IN    own::change_question | own::question_form;
    POST "/me/notice"                           SIGNED_IN    own::dismiss_notice | own::details;
    GET  "/me/roles"                            SUPER_USER   own::roles_form;
    POST "/me/roles"                            SUPER_USER   own::choose_roles | own::roles_form;

    GET  "/accounts"                            MANAGER      accounts::list;
    GET  "/accounts/new/{}"                     MANAGER      accounts::blank;
    POST "/accounts/new/{}"                     MANAGER      accounts::create | accounts::blank;
    GET  "/accounts/forms"                      MANAGER      control_forms::list;
    GET  "/accounts/forms/{}"                   MANAGER      control_forms::show;
    POST "/accounts/forms/{}"                   MANAGER      control_forms::rule | control_forms::show;
    GET  "/accounts/{}"                         MANAGER      accounts::show;
    POST "/accounts/{}/details"                 MANAGER      accounts::amend | accounts::show;
    POST "/accounts/{}/password"                MANAGER      accounts::reset_password | accounts::show;
    POST "/accounts/{}/question"                MANAGER      accounts::reset_question | accounts::show;
    POST "/accounts/{}/status"                  MANAGER      accounts::set_status | accounts::show;

    GET  "/reports"                             SIGNED_IN    reports::access;
    GET  "/reports/log"                         MANAGER      reports::log;
    GET  "/reports/review"                      MANAGER      reports::review;
    POST "/reports/review"                      MANAGER      reports::sign_off | reports::review;
    GET  "/reports/reviews/{}"                  MANAGER      reports::past_review;

    GET  "/organisations"                       IMPLEMENTER  organisations::list;
    POST "/organisations"                       IMPLEMENTER  organisations::create | organisations::list;
    POST "/organisations/requests/{}"           IMPLEMENTER  organisations::close_request | organisations::list;
    GET  "/organisations/provision"             IMPLEMENTER  provision::form;
    POST "/organisations/provision"             IMPLEMENTER  provision::upload | provision::form;
    GET  "/organisations/own"                   ORGANISER    organisations::own;
    GET  "/organisations/{}"                    INSIDER      organisations::show;
    POST "/organisations/{}/site"               IMPLEMENTER  organisations::bind_site | organisations::show;
    POST "/organisations/{}/release"            IMPLEMENTER  organisations::release_site | organisations::show;
    POST "/organisations/{}/invitation"         IMPLEMENTER  registration::invite | organisations::show;
    POST "/organisations/{}/nda"                IMPLEMENTER  organisations::record_nda | organisations::show;
    POST "/organisations/{}/supplier"           SPEAKER      organisations::set_supplier | organisations::show;
    POST "/organisations/{}/super-user"         SPEAKER      organisations::hand_on | organisations::show;

    GET  "/sites"                               KEY_HOLDER   sites::list;
    GET  "/sites/{}"                            KEY_HOLDER   sites::show;
    POST "/sites/{}/credentials"                KEY_HOLDER   sites::issue | sites::show;
    POST "/sites/{}/credentials/{}/rotate"      KEY_HOLDER   sites::rotate | sites::show;
    POST "/sites/{}/credentials/{}/end-overlap" KEY_HOLDER   sites::end_overlap | sites::show;
    POST "/sites/{}/credentials/{}/revoke"      KEY_HOLDER   sites::revoke | sites::show;
    POST "/sites/{}/login"                      KEY_HOLDER   sites::issue_login | sites::show;
    POST "/sites/{}/tan"                        KEY_HOLDER   sites::issue_tan | sites::show;
    POST "/sites/{}/certificates/{}/revoke"     KEY_HOLDER   sites::revoke_certificate | sites::show;
    GET  "/sdk"                                 DEVELOPER    sdk::form;
    POST "/sdk"                                 DEVELOPER    sdk::download | sdk::form;
    GET  "/packs"                               VALIDATOR    packs::form;
    POST "/packs"                               VALIDATOR    packs::send | packs::form;

    GET  "/policy"                              OVERSEER     policy::matrix;
    GET  "/why"                                 EXPLAINER    policy::why;
    GET  "/policy/versions"                     OVERSEER     drafts::list;
    POST "/policy/versions"                     POLICY_ADMIN drafts::propose | drafts::list;
    POST "/policy/roll-back"                    POLICY_ADMIN drafts::roll_back | drafts::list;
    GET  "/policy/versions/{}"                  OVERSEER     drafts::show;
    GET  "/policy/versions/{}/replay"           POLICY_ADMIN drafts::replay;
    GET  "/policy/versions/{}/files/{}"         OVERSEER     drafts::file;
    POST "/policy/versions/{}/files/{}"         POLICY_ADMIN drafts::edit | drafts::file;
    POST "/policy/versions/{}/upload"           POLICY_ADMIN drafts::upload | drafts::show;
    POST "/policy/versions/{}/shadow/{}"        POLICY_ADMIN drafts::shadow | drafts::show;
    POST "/policy/versions/{}/approve"          POLICY_ADMIN drafts::approve | drafts::show;
    POST "/policy/versions/{}/activate"         POLICY_ADMIN drafts::activate | drafts::show;
    POST "/policy/versions/{}/discard"          POLICY_ADMIN drafts::discard | drafts::show;

    GET  "/audit"                               AUDITOR      audit::form;
    POST "/audit"                               AUDITOR      audit::search | audit::form;
    POST "/audit/verify"                        AUDITOR      audit::verify | audit::form;
    GET  "/settings"                            IMPLEMENTER  settings::show;
}

/// Each one's path, name and purpose.
type Section = (&'static str, &'static str, &'static str);

const SECTIONS: [Section; 12] = [
    ("/", "Home", ""),
    ("/policy", "Policy", "See which job roles reach which routes, and change that."),
    ("/why", "Refusals", "Find out why a call was refused, from its request ID."),
    ("/audit", "Audit", "Search the record of calls, and check that it is whole."),
    ("/organisations", "Organisations", "Add and invite organisations, and bind their sites."),
    ("/organisations/own", "Organisation", "See your sites, your supplier and your Super-user."),
    ("/sites", "Credentials", "Issue and revoke what your dispensing systems connect with."),
    ("/sdk", "SDK", "Download the API description, an example and test credentials."),
    ("/packs", "Packs", "Verify or decommission a pack while your own software is down."),
    ("/accounts", "Accounts", "Add people, change their roles, and rule on requests."),
    ("/reports", "Reports", "See who has signed in, and when."),
    ("/settings", "Settings", "See the rules that this gateway keeps."),
];

impl Who {
    pub(crate) fn admits(self, account: &Account) -> bool {
        match self {
            Self::Anyone | Self::SignedIn => true,
            Self::Holder(roles) => roles.iter().any(|role| account.has(*role)),
            Self::Operator(roles) => account.organisation.is_none() && Self::Holder(roles).admits(account),
        }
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

/// Those that an account may open.
pub(crate) fn sections(account: &Account) -> impl Iterator<Item = Section> {
    SECTIONS
        .into_iter()
        .filter(|(path, ..)| find(false, path).is_some_and(|(page, _)| page.who.admits(account)))
}
