//! JSON lines on standard error, and traces by OTLP.

use std::sync::Arc;
use std::time::Duration;

use nrd_outbound::{ClientSettings, EgressProxy};
use opentelemetry::trace::TracerProvider;
use opentelemetry_otlp::{SpanExporter, WithExportConfig, WithHttpConfig};
use opentelemetry_sdk::Resource;
use opentelemetry_sdk::trace::{Sampler, SdkTracerProvider};
use tracing::level_filters::LevelFilter;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::prelude::*;

use crate::output::{Failure, failure};

pub struct Telemetry {
    pub url: String,
    pub proxy: Option<EgressProxy>,
    pub tls: Arc<rustls::ClientConfig>,
    pub sample_ratio: f64,
    pub service_name: String,
}

/// Only this project's crates log, at any level: libraries put URLs and headers in their messages,
/// and those hold tickets and patients' identifiers.
pub fn start(level: LevelFilter, telemetry: Option<Telemetry>) -> Result<Option<SdkTracerProvider>, Failure> {
    let lines = tracing_subscriber::fmt::layer()
        .json()
        .flatten_event(true)
        .with_writer(std::io::stderr)
        .log_internal_errors(false);
    let provider = telemetry.map(provider).transpose()?;
    let spans = provider.as_ref().map(|provider| {
        let layer = tracing_opentelemetry::layer().with_tracer(provider.tracer("nrd-gateway"));
        let bare =
            layer.with_location(false).with_threads(false).with_tracked_inactivity(false).with_target(false);
        bare.with_filter(Targets::new().with_target(nrd_proxy::TRACE_TARGET, LevelFilter::INFO))
    });
    // It fails only where a log is already set up, which then serves.
    drop(
        tracing_subscriber::registry()
            .with(lines.with_filter(Targets::new().with_target("nrd_", level)))
            .with(spans)
            .try_init(),
    );
    std::panic::set_hook(Box::new(|panic| {
        // Not its message, which could quote whatever was being read.
        tracing::error!(at = panic.location().map(ToString::to_string), "the gateway panicked");
    }));
    Ok(provider)
}

/// Spans wait in a bounded queue for a thread of their own, and are dropped when it is full.
fn provider(
    Telemetry { url, proxy, tls, sample_ratio, service_name }: Telemetry,
) -> Result<SdkTracerProvider, Failure> {
    let build = move || {
        let direct = ClientSettings::new(&tls, Duration::from_secs(5));
        ClientSettings { proxy: proxy.as_ref(), ..direct }.blocking_client()
    };
    let client = std::thread::spawn(build).join();
    let client = client.map_err(|_| failure("cannot set up the OTLP client"))??;
    Ok(SdkTracerProvider::builder()
        .with_batch_exporter(
            SpanExporter::builder().with_http().with_endpoint(url).with_http_client(client).build()?,
        )
        .with_sampler(Sampler::ParentBased(Box::new(Sampler::TraceIdRatioBased(sample_ratio))))
        .with_resource(Resource::builder().with_service_name(service_name).build())
        .build())
}
