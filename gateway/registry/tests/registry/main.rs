//! One suite, run on SQLite and on PostgreSQL, with a clock that the tests move.

#![cfg(test)]

mod accounts;
mod forms;
mod lists;
mod policies;
mod postgres;
mod sign_in;
mod systems;
mod world;

macro_rules! on_both {
    ($($module:ident: $($test:ident)+;)+) => {
        mod sqlite {$($(
            #[tokio::test]
            async fn $test() {
                crate::$module::$test(&crate::world::World::new(None).await).await;
            }
        )+)+}

        mod postgresql {$($(
            #[tokio::test]
            async fn $test() {
                let Some(server) = crate::postgres::Postgres::start() else { return };
                crate::$module::$test(&crate::world::World::new(Some(server.url.clone())).await).await;
            }
        )+)+}
    };
}

on_both! {
    sign_in:
        a_code_works_once_and_for_under_five_minutes
        five_wrong_passwords_lock_and_unknown_names_look_the_same
        a_first_password_must_be_changed_and_keep_the_rules
        passwords_expire_with_notice
        a_forgotten_password_needs_the_code_and_the_answer
        sign_ins_end_when_idle_when_old_and_when_rights_change;
    accounts:
        managers_keep_to_the_hierarchy
        people_change_their_own_details_with_their_password
        a_deleted_account_stays_in_the_reports
        a_control_form_is_ruled_on_by_its_own_organisation
        the_quarterly_review_excepts_leave
        a_review_keeps_a_decision_for_each_person_and_missed_quarters_show
        whoever_has_a_review_to_do_is_reminded_once_a_week
        a_version_rises_with_each_edit_and_not_with_a_sign_in;
    forms:
        of_twenty_sendings_of_a_form_one_acts_and_the_rest_wait_for_it
        forms_take_turns_with_one_thing_and_one_that_is_cut_off_never_acts_again
        what_is_held_needs_its_secret_lapses_and_is_in_no_backup
        guesses_at_a_password_end_no_sign_in_and_a_managers_lock_does
        a_flood_of_forms_takes_ten_places_and_displaces_nobody_else;
    lists:
        a_site_is_found_by_its_owner_or_supplier_under_their_present_names
        a_list_shows_who_has_yet_to_enrol_and_when_each_was_last_heard_from
        an_account_is_found_by_its_address_or_status
        an_upload_is_one_row_of_the_log_which_any_of_its_sites_finds;
    policies:
        a_policy_needs_a_second_person_who_has_waited
        a_draft_is_sent_back_and_a_copy_of_it_keeps_its_authors
        an_approval_is_of_what_was_seen_and_roll_back_is_one_step;
    systems:
        an_invitation_needs_its_code_and_facts_in_time
        twenty_uses_of_one_invitation_give_one_success
        twenty_uses_of_one_tan_give_one_success
        a_site_password_lasts_ninety_days
        a_rotated_secret_overlaps_and_a_revoked_one_stops
        a_released_site_is_refused_and_can_be_bound_again
        a_supplier_acts_only_while_it_is_let
        provisioning_is_all_or_nothing_and_safe_to_repeat
        a_dump_loads_whole_or_not_at_all;
}
