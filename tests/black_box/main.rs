//! Tests of the real binary, from outside. They are one program so that it is linked once.

#![cfg(test)]

mod rig;

mod audit_trail;
mod configuration;
mod credentials;
mod decisions;
mod demo;
mod eps;
mod faults;
mod fhir;
mod import;
mod interop;
mod live_eps;
mod oidc;
mod operations;
mod policy_commands;
mod proxying;
mod reload;
mod saml;
mod samples;
mod tls;
