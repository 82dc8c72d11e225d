#include "core/cli/program.hpp"

#include <CLI/CLI.hpp>
#include <algorithm>
#include <cstdio>
#include <span>

#include "core/base/text.hpp"
#include "core/cli/command.hpp"
#include "core/cli/console.hpp"

namespace sudoku::cli {
namespace {

void declare(CLI::App& app, const Command& command) {
  CLI::App& parser = *app.add_subcommand(command.name, command.summary)->footer(command.details);
  if (command.listing != nullptr) parser.footer(command.listing);
  for (const Flag& flag : command.flags) {
    const bool is_positional = flag.name[0] != '-';
    if (!is_positional && flag.placeholder.empty()) {
      parser.add_flag(flag.name)->description(flag.help)->disable_flag_override(!flag.can_be_off);
      continue;
    }
    CLI::Option* option = parser.add_option(flag.name)->description(flag.help)->type_name(flag.placeholder);
    option->required(flag.required);
    if (flag.repeats || !is_positional) option->take_all();
    if (flag.repeats && is_positional) option->expected(1, -1)->allow_extra_args();
  }
}

int run_command(const CLI::App& parser, const Command& command, solve::Methods scripts) {
  FlagValues flags{.scripts = scripts};
  for (const Flag& flag : command.flags) {
    const CLI::Option& option = *parser.get_option(flag.name);
    if (option.count() > 0) flags.values[flag.name] = option.results();
  }
  for (const std::string& method : flags.all("--method")) {
    if (!has_any(method, "./\\")) continue;
    throw Failure(
        join({"A method in a file needs JavaScript, which the package's command has: npx cuckoo-sudoku ",
              command.name, " … --method ", printable(method, 1000)}));
  }
  return command.run(flags);
}

int parse_and_run(const std::vector<std::string>& arguments, solve::Methods scripts) {
  CLI::App app("Solves Sudoku with prefiltered cuckoo search and its rivals.", "cuckoo-sudoku");
  app.set_version_flag("--version", "cuckoo-sudoku " CUCKOO_VERSION);
  app.require_subcommand(0, 1);
  app.footer(
      "Exit status: 0 if all went well, 1 if some run did not solve, 2 for bad input or usage.\n"
      "\"cuckoo-sudoku COMMAND --help\" describes a command.");
  const std::vector<Command> commands{solve_command(),   filter_command(),   check_command(),
                                      count_command(),   hint_command(),     explain_command(),
                                      convert_command(), generate_command(), experiment_command(),
                                      report_command(),  methods_command()};
  // Only the command that is named is declared, if there is one. Declaring them all to CLI11 would take
  // longer than solving a small puzzle.
  const auto named = std::ranges::find(commands, arguments.empty() ? "" : arguments[0], &Command::name);
  for (const Command& command : named == commands.end() ? std::span(commands) : std::span(&*named, 1))
    declare(app, command);
  try {
    app.parse(std::vector(arguments.rbegin(), arguments.rend()));  // CLI11 takes them last first
  } catch (const CLI::ParseError& error) {
    return app.exit(error) == 0 ? kSuccess : kBadInput;
  }
  if (app.get_subcommands().empty()) throw Failure(app.help());
  const CLI::App& parser = *app.get_subcommands()[0];
  return run_command(parser, *std::ranges::find(commands, parser.get_name(), &Command::name), scripts);
}

}  // namespace

int run_program(const std::vector<std::string>& arguments, solve::Methods scripts) {
  try {
    const int status = parse_and_run(arguments, scripts);
    flush_output();
    return status;
  } catch (const std::bad_alloc&) {
    std::fputs("There is not enough memory.\n", stderr);
  } catch (const std::exception& failure) {
    std::fprintf(stderr, "%s\n", failure.what());
  }
  return kBadInput;
}

}  // namespace sudoku::cli
