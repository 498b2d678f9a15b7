package phaseatlas.formula;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import phaseatlas.formula.Token.Kind;

/** Recursive descent. A power binds more tightly than a sign and groups to the right, so −y^2^3 is −(y^(2^3)). */
final class Parser {
    private static final Map<String, Operation> FUNCTIONS =
            Map.of("ln", Operation.LN, "exp", Operation.EXP, "sqrt", Operation.SQRT);
    private static final String PARAMETER = "parameter";

    private final String text;
    private final List<String> given;
    private final Set<String> replaceable;
    private final Set<String> adjustable;
    private final List<Token> tokens;
    private final Map<String, Expression> names = new LinkedHashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Map<String, Expression> definitions = new LinkedHashMap<>();
    private final List<Formula.Parameter> parameters = new ArrayList<>();
    private int next;
    private int nesting;
    private int operations;

    Parser(String text, List<String> given, Set<String> replaceable, Set<String> adjustable) {
        if (text.length() > Formula.MAX_LENGTH) {
            throw new FormulaException(
                    text, Formula.MAX_LENGTH, text.length(), "the limit is " + Formula.MAX_LENGTH + " characters");
        }
        this.text = text;
        this.given = new ArrayList<>(given);
        this.adjustable = adjustable;
        this.replaceable = replaceable;
        tokens = Token.split(text);
        given.forEach(name -> names.put(name, Expression.variable(name)));
        names.put("pi", Expression.of(Math.PI));
    }

    Formula formula() {
        while (peek().kind() != Kind.END) {
            if (peek().kind() == Kind.BREAK) {
                next++;
                continue;
            }
            if (peek().text().equals(PARAMETER)) {
                parameter();
            } else {
                String name = newName();
                Expression expression = sum();
                definitions.put(name, expression);
                names.put(name, expression);
            }
            if (peek().kind() != Kind.BREAK && peek().kind() != Kind.END) {
                throw unexpected("an operator or the end of the statement");
            }
        }
        return new Formula(definitions, parameters);
    }

    private void parameter() {
        next++;
        Token token = peek();
        String name = newName();
        double value = number();
        if (!peek().text().equals("in")) {
            throw fault(peek(), "a parameter needs its range, as in: parameter f = 2 in [1, 4]");
        }
        next++;
        expect("[");
        double from = number();
        expect(",");
        double to = number();
        expect("]");
        if (!(from < to && from <= value && value <= to)) {
            throw fault(token, "the range of " + name + " must rise, and must hold its value");
        }
        if (given.contains(name) && !adjustable.contains(name)) {
            throw fault(token, name + " is given, so the parameter needs another name");
        }
        given.remove(name);
        if (parameters.size() == Formula.MAX_PARAMETERS) {
            throw fault(token, "the limit is " + Formula.MAX_PARAMETERS + " parameters");
        }
        parameters.add(new Formula.Parameter(name, value, from, to));
        names.put(name, Expression.variable(name));
    }

    /** The name to the left of an equals sign. */
    private String newName() {
        Token token = peek();
        String name = token.text();
        if (token.kind() != Kind.NAME || !tokens.get(next + 1).is("=")) {
            throw fault(token, "a statement has the form: name = expression");
        }
        if (FUNCTIONS.containsKey(name) || name.equals(PARAMETER) || name.equals("in") || name.equals("pi")) {
            throw fault(token, name + " is a reserved word, so it cannot be defined");
        }
        if (definitions.containsKey(name) || (names.containsKey(name) && !given.contains(name))) {
            throw fault(token, name + " is defined twice");
        }
        if (given.contains(name) && (!replaceable.contains(name) || used.contains(name))) {
            throw fault(
                    token,
                    name + " is given" + (used.contains(name) ? " and used above" : "") + "; choose another name");
        }
        next += 2;
        return name;
    }

    private double number() {
        Token first = peek();
        Expression expression = sum();
        double value = expression.variables().isEmpty() ? expression.value(name -> Double.NaN) : Double.NaN;
        if (!Double.isFinite(value)) {
            throw fault(first, "a parameter and its range must be finite numbers, without names");
        }
        return value;
    }

    private Expression sum() {
        Expression sum = product();
        while (peek().is("+") || peek().is("-")) {
            Operation operation = take().is("+") ? Operation.ADD : Operation.SUBTRACT;
            sum = counted(operation, sum, product());
        }
        return sum;
    }

    private Expression product() {
        Expression product = signed();
        while (peek().is("*") || peek().is("/")) {
            Operation operation = take().is("*") ? Operation.MULTIPLY : Operation.DIVIDE;
            product = counted(operation, product, signed());
        }
        return product;
    }

    /** Every recursion passes through here. */
    private Expression signed() {
        if (nesting++ > Formula.MAX_NESTING) {
            throw fault(peek(), "the limit of nesting is " + Formula.MAX_NESTING + " levels");
        }
        Expression result;
        if (peek().is("+") || peek().is("-")) {
            result = take().is("+") ? signed() : counted(Operation.MULTIPLY, Expression.of(-1), signed());
        } else {
            result = operand();
            if (peek().is("^")) {
                next++;
                result = counted(Operation.POWER, result, signed());
            }
        }
        nesting--;
        return result;
    }

    private Expression operand() {
        Token token = peek();
        if (token.is("(") || token.is("[")) {
            return bracketed();
        }
        if (token.kind() == Kind.NUMBER) {
            double value = Double.parseDouble(take().text());
            if (Double.isInfinite(value)) {
                throw fault(token, "this number is too large");
            }
            return Expression.of(value);
        }
        if (token.kind() != Kind.NAME) {
            throw fault(token, "expected a number, a name or a bracket, not " + token.described());
        }
        next++;
        Operation function = FUNCTIONS.get(token.text());
        if (function != null) {
            if (!peek().is("(") && !peek().is("[")) {
                throw fault(peek(), token.text() + " needs its argument in brackets");
            }
            Expression argument = bracketed();
            return counted(function, argument, argument);
        }
        Expression known = names.get(token.text());
        if (known == null) {
            throw fault(token, "unknown name \"" + token.text() + "\". " + hint(token.text()));
        }
        used.add(token.text());
        return known;
    }

    private Expression bracketed() {
        Token opening = take();
        Expression inside = sum();
        if (peek().kind() == Kind.END
                || peek().kind() == Kind.BREAK
                || tokens.get(next + 1).is("=")) {
            throw fault(opening, "this bracket is not closed");
        }
        expect(opening.is("(") ? ")" : "]");
        return inside;
    }

    private String hint(String name) {
        if (peek().is("(")) {
            return "The functions are ln, exp and sqrt";
        }
        return names.keySet().stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .map(other -> "Letter case matters: did you mean " + other + "?")
                .orElse("Define it above, or use one of " + String.join(", ", names.keySet()));
    }

    private Expression counted(Operation operation, Expression left, Expression right) {
        if (++operations > Formula.MAX_OPERATIONS) {
            throw fault(tokens.get(next - 1), "the limit is " + Formula.MAX_OPERATIONS + " operations");
        }
        return Expression.of(operation, left, right);
    }

    private void expect(String sign) {
        if (!peek().is(sign)) {
            throw unexpected("\"" + sign + "\"");
        }
        next++;
    }

    private FormulaException unexpected(String wanted) {
        Token token = peek();
        boolean operand = token.kind() == Kind.NAME || token.kind() == Kind.NUMBER || token.is("(");
        String hint = operand ? ". A product needs its *" : token.is(",") ? ". Decimals take a point" : "";
        return fault(token, "expected " + wanted + ", not " + token.described() + hint);
    }

    private FormulaException fault(Token token, String message) {
        return new FormulaException(text, token.from(), token.to(), message);
    }

    private Token peek() {
        return tokens.get(next);
    }

    private Token take() {
        return tokens.get(next++);
    }
}
