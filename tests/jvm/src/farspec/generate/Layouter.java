package farspec.generate;

import java.util.regex.Pattern;

/** Breaks generated members into indented lines. What stands in parentheses or an array initialiser stays on one. */
final class Layouter {
    private static final Pattern CONTINUES = Pattern.compile("[;,)]| ?(else|catch|finally)\\b|while\\b");

    private Layouter() {}

    static String lay(String members) {
        String code = members.replaceAll(" +", " ");
        StringBuilder out = new StringBuilder();
        StringBuilder line = new StringBuilder();
        int depth = 1;
        int inline = 0;
        for (int at = 0; at < code.length(); at++) {
            char c = code.charAt(at);
            boolean initialiser = c == '{' && code.charAt(at + 1) != ' ';
            if (c == '(' || initialiser || c == '{' && inline > 0) inline++;
            boolean breaks = inline == 0;
            if (c == ')' || c == '}' && inline > 0) inline--;
            if (breaks && c == '}') flush(line, depth--, out);
            line.append(c);
            boolean continues = CONTINUES.matcher(code).region(at + 1, code.length()).lookingAt();
            if (breaks && (c == ';' || c == '{' || c == '}' && !continues)) {
                flush(line, c == '{' ? depth++ : depth, out);
            }
        }
        return out.toString();
    }

    private static void flush(StringBuilder line, int depth, StringBuilder out) {
        String text = line.toString().strip().replace("}while", "} while").replaceAll(" (\\+\\+|--);", "$1;");
        if (!text.isEmpty()) out.append("    ".repeat(depth)).append(text).append('\n');
        line.setLength(0);
    }
}
