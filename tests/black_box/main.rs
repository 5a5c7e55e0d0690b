//! Tests of the real binary, from outside. They are one program so that it is linked once.

#![cfg(test)]

mod rig;

mod audit_trail;
mod backup;
mod balancers;
mod certificate_files;
mod clients;
mod configuration;
mod connect;
mod credentials;
mod database_faults;
mod decisions;
mod demo;
mod departures;
mod egress;
mod eps;
mod failover;
mod faults;
mod fhir;
mod finding;
mod fleet;
mod import;
mod interop;
mod lists;
mod live_eps;
mod oidc;
mod onboarding;
mod operations;
mod platform;
mod policy_commands;
mod portal;
mod portal_access;
mod portal_calls;
mod portal_once;
mod portal_policy;
mod portal_slips;
mod portal_work;
mod proxying;
mod readiness;
mod reload;
mod saml;
mod samples;
mod searching;
mod sessions;
mod shift;
mod shipped;
mod site_tables;
mod specifications;
mod spellings;
mod tls;
mod unattended;
mod upgrade;
mod watching;
mod withdrawals;
