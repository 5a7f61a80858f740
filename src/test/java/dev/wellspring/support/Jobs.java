package dev.wellspring.support;

import tools.jackson.databind.JsonNode;

/** Waits for jobs. */
public final class Jobs {
    private Jobs() {}

    public static JsonNode run(Client client, String body) throws InterruptedException {
        return ended(client, "/v1/jobs/" + client.post("/v1/jobs", body).field("id"));
    }

    public static JsonNode ended(Client client, String path) throws InterruptedException {
        Client.await("the job ends", () -> client.get(path).ok().has("finishedAt"));
        return client.get(path).ok();
    }
}
