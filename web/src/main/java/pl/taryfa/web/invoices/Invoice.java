package pl.taryfa.web.invoices;

import java.time.LocalDate;

/** An invoice as its documents show it. */
public record Invoice(String number, LocalDate issueDate, LocalDate dueDate, boolean draft, InvoiceContent content) {

    private static final int DAYS_TO_PAY = 14;

    /** A draft, dated as if issued on the first day after its month, under a number that no series has. */
    public static Invoice draft(InvoiceContent content) {
        LocalDate date = content.month().period().to().date().plusDays(1);
        String number = "PROJEKT/%s/%s".formatted(content.month(), content.contract());
        return new Invoice(number, date, date.plusDays(DAYS_TO_PAY), true, content);
    }

    static Invoice issued(InvoiceNumber number, LocalDate date, InvoiceContent content) {
        return new Invoice(number.toString(), date, date.plusDays(DAYS_TO_PAY), false, content);
    }

    /** The number as a file may be named. */
    public String fileName(String extension) {
        return fileName(number, extension);
    }

    static String fileName(String number, String extension) {
        return number.replaceAll("[^\\p{L}\\p{N}]+", "-") + "." + extension;
    }
}
