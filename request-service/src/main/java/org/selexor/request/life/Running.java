package org.selexor.request.life;

import org.selexor.model.work.Job;

/**
 * The one job that a request has under way.
 *
 * @param step the last progress heard of it
 */
public record Running(Job job, int step, boolean aborted) {}
