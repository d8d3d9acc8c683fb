package org.minshare.core.engine;

import java.util.ArrayList;
import java.util.List;
import org.minshare.core.engine.State.Open;
import org.minshare.core.engine.State.Purpose;

/** The window while the planner works on it: the awaited tasks in folding order, and those that are new. */
final class AwaitedTasks {
    private final List<Open> open;
    private final List<Task> issued = new ArrayList<>();
    private long nextId;

    AwaitedTasks(List<Open> open, long nextId) {
        this.open = new ArrayList<>(open);
        this.nextId = nextId;
    }

    long nextId() {
        return nextId;
    }

    boolean isEmpty() {
        return open.isEmpty();
    }

    long firstId() {
        return open.get(0).id();
    }

    Purpose removeFirst() {
        return open.remove(0).purpose();
    }

    /** Takes a task with the {@link #nextId}. */
    void add(Task task, Purpose purpose) {
        open.add(new Open(nextId++, purpose));
        issued.add(task);
    }

    int count(Purpose purpose) {
        int count = 0;
        for (Open task : open) {
            count += task.purpose() == purpose ? 1 : 0;
        }
        return count;
    }

    void drop(Purpose purpose) {
        for (int index = open.size() - 1; index >= 0; index--) {
            if (open.get(index).purpose() == purpose) {
                open.remove(index);
            }
        }
    }

    void clear() {
        open.clear();
    }

    /** The next level has become the current one. */
    void catchUp() {
        for (int index = 0; index < open.size(); index++) {
            if (open.get(index).purpose() == Purpose.NEXT_LEVEL) {
                open.set(index, new Open(open.get(index).id(), Purpose.PROOF));
            }
        }
    }

    List<Open> awaited() {
        return List.copyOf(open);
    }

    /** Returns the tasks that were added and are still awaited. */
    List<Task> toStart() {
        List<Task> tasks = new ArrayList<>();
        long firstNewId = nextId - issued.size();
        for (Open task : open) {
            if (task.id() >= firstNewId) {
                tasks.add(issued.get((int) (task.id() - firstNewId)));
            }
        }
        return tasks;
    }
}
