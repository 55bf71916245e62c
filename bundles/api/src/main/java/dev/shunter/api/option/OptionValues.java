package dev.shunter.api.option;

import dev.shunter.api.format.Input;
import dev.shunter.model.InputException;
import java.util.List;
import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** What an operator has given, through whichever front end. It is asked on one thread. */
@ConsumerType
public interface OptionValues {
  /** Returns an option's values in the order given; none if it is absent or is not offered. */
  List<String> values(Option option);

  /** Returns what was given for an option of the kind {@link Option.Kind#FILE}. */
  Optional<Input> file(Option option);

  /** Returns what to throw for a wrong value, given a cause that starts with the option's name. */
  default RuntimeException refusal(Option option, String cause) {
    return new InputException("--" + cause);
  }
}
