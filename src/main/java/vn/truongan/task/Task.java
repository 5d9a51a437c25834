package vn.truongan.task;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import vn.truongan.storage.Paging;
import vn.truongan.storage.Slice;
import vn.truongan.text.Message;

/**
 * One thing to do.
 *
 * @param title begins with a verb
 * @param detail why, in a sentence
 * @param path below the organisation's home
 */
public record Task(
        Urgency urgency,
        Message title,
        Message detail,
        String path,
        @Nullable LocalDate dueOn) {
    /** How many records to fetch for {@link #each}. */
    public static final Paging FEW = Paging.first(3);

    public static final Comparator<Task> RANKING = Comparator.comparing(Task::urgency)
            .thenComparing(Task::dueOn, Comparator.nullsLast(Comparator.naturalOrder()));

    /**
     * A task for each of a few records, or else one task for them all, so that the page is as short for 20,000 sites
     * as for two. The records come most urgent first.
     *
     * @param titleOfAll the key of a message that takes their number
     */
    public static <T> List<Task> each(Slice<T> records, Function<T, Task> one, String titleOfAll, String pathOfAll) {
        List<Task> tasks = records.items().stream().map(one).toList();
        if (!records.hasNext()) {
            return tasks;
        }
        Task first = tasks.get(0);
        return List.of(new Task(
                first.urgency,
                Message.of(titleOfAll, records.total()),
                Message.of("task_first_of_many", first.title),
                pathOfAll,
                first.dueOn));
    }
}
