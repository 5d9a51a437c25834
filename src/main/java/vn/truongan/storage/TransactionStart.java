package vn.truongan.storage;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.SystemException;
import jakarta.transaction.TransactionManager;

/**
 * Quarkus leaves a transaction on its thread if an observer of its start throws. Later work there would join it, seem
 * to succeed and never be committed. So every such observer goes through here.
 */
@ApplicationScoped
public class TransactionStart {

    private final TransactionManager transactions;

    TransactionStart(TransactionManager transactions) {
        this.transactions = transactions;
    }

    public void runOrAbandon(Runnable step) {
        try {
            step.run();
        } catch (RuntimeException failure) {
            try {
                transactions.rollback();
            } catch (SystemException | IllegalStateException another) {
                failure.addSuppressed(another);
            }
            throw failure;
        }
    }
}
