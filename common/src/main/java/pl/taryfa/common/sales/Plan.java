package pl.taryfa.common.sales;

import java.util.List;
import pl.taryfa.common.text.Text;

/**
 * The cheapest bookings that cover a profile.
 *
 * @param peakAllYear what they are compared with: each gas year's peak, booked for that whole year; none if one such year cannot be booked or priced
 * @param remarks the products that could not be considered
 */
public record Plan(List<Deal> bookings, List<Deal> peakAllYear, List<Text> remarks) {}
