package vn.truongan.local;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import picocli.CommandLine.ExitCode;

/** A command of the launcher, whose failures reach the console as a sentence and not as a stack trace. */
interface Subcommand extends Callable<Integer> {

    void run() throws IOException, InterruptedException;

    @Override
    default Integer call() throws InterruptedException {
        try {
            run();
            return ExitCode.OK;
        } catch (CancellationException stopped) {
            return ExitCode.OK;
        } catch (LaunchFailure failure) {
            Console.complain("\n" + failure.getMessage());
        } catch (IOException e) {
            Console.complain("\nCannot go on: " + e);
        }
        return ExitCode.SOFTWARE;
    }
}
