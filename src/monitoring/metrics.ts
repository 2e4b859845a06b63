import type * as Prometheus from 'prom-client';
import { type AuthEvents, events } from '../core/events.js';
import { loadOptional } from '../core/optional-package.js';
import type { MetricsSettings } from './metrics.options.js';

interface Collector {
  users: number;
  stop(): void;
}

// The events are those of the whole process, so applications that share a registry share its metrics.
const collectors = new WeakMap<object, Map<string, Collector>>();

/** Keeps prom-client's metrics while the application runs. */
export class Metrics {
  private collector: Collector | undefined;

  private constructor(
    private readonly client: typeof Prometheus,
    private readonly settings: MetricsSettings,
  ) {}

  static async create(settings: MetricsSettings): Promise<Metrics> {
    return new Metrics(await loadOptional('metrics', 'prom-client', () => import('prom-client')), settings);
  }

  onModuleInit(): void {
    const { prefix, registry = this.client.register } = this.settings;
    const known = collectors.get(registry) ?? new Map<string, Collector>();
    const running = known.get(prefix);
    this.collector = running?.users ? running : collect(this.client, registry as Prometheus.Registry, prefix);
    this.collector.users += 1;
    collectors.set(registry, known.set(prefix, this.collector));
  }

  /** All of the registry, for a scraper. */
  async exposition(): Promise<{ contentType: string; text: string }> {
    const registry = (this.settings.registry ?? this.client.register) as Prometheus.Registry;
    return { contentType: registry.contentType, text: await registry.metrics() };
  }

  onApplicationShutdown(): void {
    if (this.collector && --this.collector.users === 0) this.collector.stop();
    this.collector = undefined;
  }
}

// Each label's value comes from the code or the options, so that no caller can add a series.
function collect(
  { Counter, Gauge, Histogram }: typeof Prometheus,
  registry: Prometheus.Registry,
  prefix: string,
): Collector {
  const stops: (() => void)[] = [];
  const described = (
    name: string,
    help: string,
    ...labelNames: string[]
  ): Prometheus.CounterConfiguration<string> &
    Prometheus.GaugeConfiguration<string> &
    Prometheus.HistogramConfiguration<string> => {
    stops.push(() => registry.removeSingleMetric(prefix + name));
    return { name: prefix + name, help, labelNames, registers: [registry] };
  };
  const on = <Name extends keyof AuthEvents>(name: Name, listener: (message: AuthEvents[Name]) => void): void => {
    events[name].subscribe(listener);
    stops.push(() => events[name].unsubscribe(listener));
  };

  const decisions = new Counter(
    described('decisions_total', 'Decisions of the guard.', 'transport', 'route', 'outcome', 'error_code'),
  );
  const buckets = [0.0001, 0.00025, 0.0005, 0.001, 0.005, 0.025, 0.1, 0.5, 2.5];
  const guarding = new Histogram({
    ...described('decision_seconds', 'Time that the guard took to let a caller in.', 'transport', 'route'),
    buckets,
  });
  on('decision', ({ transport, route, outcome, errorCode = '' }) =>
    decisions.inc({ transport, route, outcome, error_code: errorCode }),
  );

  const latency = new Histogram(described('route_seconds', 'Time from the guard to the end of the answer.', 'route'));
  const byRole = new Counter(
    described('route_calls_total', 'Admitted calls, by the role that let them in.', 'transport', 'route', 'role'),
  );
  on('call', ({ transport, route, roles, guardMs, durationMs }) => {
    guarding.observe({ transport, route }, guardMs / 1000);
    for (const role of roles.length > 0 ? roles : ['']) byRole.inc({ transport, route, role });
    if (durationMs !== undefined) latency.observe({ route }, durationMs / 1000);
  });
  const verifications = new Histogram({
    ...described('verification_seconds', 'Time to check a token that was not cached.', 'error_code'),
    buckets,
  });
  on('verification', ({ durationMs, errorCode = '' }) =>
    verifications.observe({ error_code: errorCode }, durationMs / 1000),
  );

  const lookups = new Counter(described('cache_lookups_total', 'Look-ups in the caches.', 'cache', 'result'));
  on('cache', ({ cache, hit }) => lookups.inc({ cache, result: hit ? 'hit' : 'miss' }));

  const fetches = new Counter(described('key_fetches_total', "Fetches of an issuer's keys.", 'source', 'outcome'));
  on('keyFetch', ({ source, outcome }) => fetches.inc({ source, outcome }));

  const logins = new Counter(described('logins_total', 'Sign-ins.', 'outcome', 'error_code'));
  on('account', ({ action, outcome, errorCode = '' }) => {
    if (action === 'login' || action === 'lockout') logins.inc({ outcome, error_code: errorCode });
  });

  const audited = new Histogram(described('audited_seconds', 'Duration of audited actions.', 'action', 'outcome'));
  on('audited', ({ action, outcome, durationMs }) => audited.observe({ action, outcome }, durationMs / 1000));

  const drops = new Counter(described('audit_dropped_total', 'Audit events that were lost.'));
  on('auditDrop', ({ count }) => drops.inc(count));

  const tries = new Counter(described('job_tries_total', 'Tries of mails and other jobs.', 'kind', 'outcome'));
  on('job', ({ kind, outcome }) => tries.inc({ kind, outcome }));
  const waitingJobs = new Gauge(described('jobs_waiting', 'Jobs of all instances that are not done.'));
  const failingJobs = new Gauge(described('jobs_failing', 'Waiting jobs that have failed a try.'));
  const oldestJob = new Gauge(described('jobs_oldest_seconds', 'Age of the oldest waiting job.'));
  on('jobBacklog', ({ waiting, failing, oldestSeconds }) => {
    waitingJobs.set(waiting);
    failingJobs.set(failing);
    oldestJob.set(oldestSeconds);
  });

  return { users: 0, stop: () => stops.forEach((stop) => stop()) };
}
