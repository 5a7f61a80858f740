package dev.wellspring.server.jobs;

/** Names a part, and as text, its task. */
record PartId(String job, int index) {
    static PartId parse(String task) {
        int slash = task.indexOf('/');
        return new PartId(task.substring(0, slash), Integer.parseInt(task.substring(slash + 1)));
    }

    String task() {
        return job + "/" + index;
    }
}
