/** A JDK method with no facts may return null. */
public class UndescribedResult {
    static String parent(java.io.File file) {
        return file.getParent();
    }

    static Package home(Class<?> type) {
        return type.getPackage();
    }
}
