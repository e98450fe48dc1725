package org.selexor.system.security;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Timeout;
import org.selexor.system.harness.Stack;

/** Runs three sets of checks on one stack with tight limits. */
@Timeout(300)
class SecurityIT {
    private static Stack stack;

    @BeforeAll
    static void start() {
        stack = Stack.ofFleet(
                "US,Boston,42.36,-71.06,12",
                "--set=selexor.requests.check-every=1s",
                "--set=selexor.requests.retention=20s",
                "--set=selexor.jobs.retention=20s",
                "--set=selexor.prune-every=1s",
                "--set=selexor.gateway.limits.open-requests=2",
                "--set=selexor.gateway.limits.event-streams=2",
                "--set=selexor.gateway.limits.dry-runs=1",
                "--set=selexor.gateway.limits.failed-logins=3");
        stack.up();
    }

    @AfterAll
    static void stop() {
        stack.down();
    }

    @Nested
    class Logins extends LoginChecks {
        Logins() {
            super(stack);
        }
    }

    @Nested
    class Limits extends LimitChecks {
        Limits() {
            super(stack);
        }
    }

    @Nested
    class Keys extends KeyChecks {
        Keys() {
            super(stack);
        }
    }
}
