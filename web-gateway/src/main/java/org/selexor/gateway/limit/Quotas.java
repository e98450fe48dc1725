package org.selexor.gateway.limit;

public record Quotas(Quota eventStreams, Quota dryRuns, Quota calls) {}
