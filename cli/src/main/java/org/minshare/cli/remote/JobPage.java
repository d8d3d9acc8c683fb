package org.minshare.cli.remote;

import java.util.List;

/**
 * One page of the list of jobs.
 *
 * @param nextPageToken empty on the last page
 * @param json the page as the gateway gave it, on one line
 */
public record JobPage(List<RemoteJob> jobs, String nextPageToken, String json) {
    static JobPage of(String body) {
        Members page = new Members(body);
        if (!page.has("jobs")) {
            throw Members.foreign();
        }
        return new JobPage(
                page.list("jobs", cursor -> new RemoteJob(cursor.raw())), page.text("nextPageToken"), page.json());
    }
}
