package org.selexor.messaging;

import org.jboss.logging.Logger;
import org.jboss.logging.MDC;

/** Log lines about one request. In JSON logs its id is also the field {@code mdc.requestId}. */
public final class RequestLog {
    private static final Logger LOG = Logger.getLogger("org.selexor.requests");
    private static final String FIELD = "requestId";

    private RequestLog() {}

    public static void info(String id, String news) {
        log(Logger.Level.INFO, id, news);
    }

    public static void warn(String id, String news) {
        log(Logger.Level.WARN, id, news);
    }

    private static void log(Logger.Level level, String id, String news) {
        MDC.put(FIELD, id);
        try {
            LOG.log(level, "Request " + id + " " + news);
        } finally {
            MDC.remove(FIELD);
        }
    }
}
